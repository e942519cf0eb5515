import type english from '../en/shell.ts'
import type { Translation } from '../translator.ts'

export default {
  'nav.label': 'Hauptnavigation',
  'nav.menu': 'Menü',
  'nav.skip': 'Zum Inhalt springen',
  'nav.group.monitor': 'Überwachen',
  'nav.group.manage': 'Verwalten',
  'nav.group.settings': 'Einstellungen',
  'nav.group.you': 'Persönlich',
  'nav.overview': 'Übersicht',
  'nav.sessions': 'Sitzungen',
  'nav.audit': 'Audit-Protokoll',
  'nav.users': 'Benutzer',
  'nav.roles': 'Rollen',
  'nav.keys': 'API-Schlüssel',
  'nav.tenants': 'Organisationen',
  'nav.general': 'Allgemein',
  'nav.sso': 'Single Sign-on',
  'nav.webhooks': 'Webhooks',
  'nav.signingKeys': 'Signaturschlüssel',
  'nav.account': 'Konto',
  'page.offline':
    'Der Server antwortet nicht. Sie sind weiterhin angemeldet, und die Seite aktualisiert sich von selbst.',
  'page.noAccess': 'Kein Zugriff',
  'page.noAccessTitle': 'Sie können diese Seite nicht öffnen',
  'page.noAccessDescription':
    'Dafür ist die Berechtigung {permission} nötig, die Ihnen ein Administrator geben kann.',
  'page.notFound': 'Nicht gefunden',
  'page.notFoundTitle': 'Unter dieser Adresse gibt es keine Seite',
  'page.toAccount': 'Zu Ihrem Konto',
  'expiry.soon': 'Ihre Sitzung läuft in {countdown} ab',
  'expiry.idle': 'Ihre Sitzung läuft wegen Inaktivität in {countdown} ab',
  'expiry.final':
    'Ihre Sitzung läuft in {countdown} ab und kann nicht weiter verlängert werden. Melden Sie sich erneut an, um fortzufahren.',
  'expiry.extend': 'Verlängern',
  'expiry.extended': 'Sitzung verlängert',
  'signedOut.title': 'Abgemeldet',
  'signedOut.description': 'Melden Sie sich in der App an und kehren Sie dann zu dieser Seite zurück.',
  'signedOut.reason.logout': 'Sie haben sich abgemeldet.',
  'signedOut.reason.revoked': 'Ihre Sitzung wurde beendet. Melden Sie sich erneut an.',
  'signedOut.reason.expired': 'Ihre Sitzung ist abgelaufen. Melden Sie sich erneut an.',
  'signedOut.reason.absolute_timeout':
    'Ihre Sitzung hat die Höchstdauer erreicht und ist abgelaufen. Melden Sie sich erneut an.',
  'signedOut.reason.idle_timeout':
    'Ihre Sitzung ist wegen Inaktivität abgelaufen. Melden Sie sich erneut an.',
  'signedOut.reason.replaced': 'Sie wurden durch eine neuere Anmeldung in diesem Browser abgemeldet.',
  'signedOut.reason.password_change': 'Sie wurden abgemeldet, weil Ihr Passwort geändert wurde.',
  'signedOut.reason.password_reset': 'Sie wurden abgemeldet, weil Ihr Passwort zurückgesetzt wurde.',
  'signedOut.reason.factor_change': 'Sie wurden abgemeldet, weil Ihre zweiten Faktoren geändert wurden.',
  'signedOut.reason.blocked': 'Sie wurden abgemeldet, weil Ihr Konto gesperrt wurde.',
  'signedOut.reason.evicted': 'Sie wurden abgemeldet, weil Sie sich auf zu vielen Geräten angemeldet haben.',
  'signedOut.reason.binding_mismatch':
    'Sie wurden abgemeldet, weil Ihre Sitzung von einer anderen IP-Adresse oder einem anderen Browser verwendet wurde.',
  'signedOut.reason.cookie_reused':
    'Sie wurden abgemeldet, weil eine Kopie Ihrer Sitzung verwendet wurde. Prüfen Sie dieses Gerät auf Schadsoftware und melden Sie sich dann erneut an.',
  'signedOut.reason.device_proof_missing':
    'Dieser Browser konnte nicht nachweisen, dass die Sitzung zu ihm gehört. Laden Sie die Seite neu oder melden Sie sich erneut an.',
  'signedOut.reason.device_unbound':
    'Diese Website bindet jede Sitzung an ihr Gerät. Melden Sie sich mit einem Browser an, der das unterstützt, etwa einem aktuellen Chrome unter Windows oder macOS.',
  'signedOut.reason.provider_logout': 'Sie wurden von Ihrem Identitätsanbieter abgemeldet.',
  'signedOut.reason.provider_removed': 'Sie wurden abgemeldet, weil Ihre Anmeldemethode deaktiviert wurde.',
  'signedOut.reason.sso_required': 'Sie wurden abgemeldet, weil jetzt Single Sign-on erforderlich ist.',
  'signedOut.reason.secret_rotated':
    'Sie wurden abgemeldet, weil der geheime Schlüssel des Servers geändert wurde.',
  'signedOut.reason.ended': 'Ihre Sitzung ist beendet. Melden Sie sich erneut an.',
  'page.oneMoment': 'Einen Moment',
  'unbound.title': 'Diese Sitzung ist an kein Gerät gebunden',
  'unbound.description':
    'Diese Website bindet jede Sitzung an das Gerät, auf dem die Anmeldung erfolgte, damit ein gestohlenes Cookie nutzlos ist. Melden Sie sich erneut mit einem Browser an, der gerätegebundene Sitzungen unterstützt, etwa einem aktuellen Chrome unter Windows oder macOS.',
  'unbound.signIn': 'Erneut anmelden',
} satisfies Translation<typeof english>
