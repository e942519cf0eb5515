import type english from '../en/errors.ts'
import type { Translation } from '../translator.ts'

export default {
  'error.unknown': 'Etwas ist schiefgelaufen. Versuchen Sie es erneut.',
  'error.unreachable': 'Der Server ist nicht erreichbar. Prüfen Sie Ihre Verbindung.',
  'error.unanswered':
    'Der Server ist nicht erreichbar. Prüfen Sie Ihre Verbindung. Ihre Anfrage kann trotzdem ausgeführt worden sein.',
  'error.retryInSeconds': {
    one: 'Zu viele Versuche. Versuchen Sie es in {count} Sekunde erneut.',
    other: 'Zu viele Versuche. Versuchen Sie es in {count} Sekunden erneut.',
  },
  'error.retryInMinutes': {
    one: 'Zu viele Versuche. Versuchen Sie es in {count} Minute erneut.',
    other: 'Zu viele Versuche. Versuchen Sie es in {count} Minuten erneut.',
  },
  'error.invalid_request': 'Prüfen Sie Ihre Eingabe und versuchen Sie es erneut.',
  'error.weak_password': 'Wählen Sie ein stärkeres Passwort',
  'error.unauthenticated': 'Melden Sie sich zuerst an',
  'error.invalid_token': 'Das ist nicht mehr gültig. Beginnen Sie von vorn.',
  'error.token_expired': 'Ihre Sitzung ist abgelaufen. Melden Sie sich erneut an.',
  'error.session_revoked': 'Ihre Sitzung wurde beendet. Melden Sie sich erneut an.',
  'error.session_expired': 'Ihre Sitzung ist abgelaufen. Melden Sie sich erneut an.',
  'error.refresh_token_reused':
    'Eine Kopie Ihrer Sitzung wurde verwendet, daher wurde sie beendet. Melden Sie sich erneut an.',
  'error.invalid_credentials': 'Benutzername oder Passwort ist falsch',
  'error.mfa_required': 'Ein zweiter Faktor ist erforderlich',
  'error.reauthentication_required': 'Bestätigen Sie Ihre Identität, um fortzufahren',
  'error.device_proof_required': 'Diese Sitzung benötigt einen Nachweis des Browsers, zu dem sie gehört',
  'error.forbidden': 'Dazu sind Sie nicht berechtigt',
  'error.cross_origin': 'Diese Anfrage kam von einer anderen Website und wurde abgelehnt.',
  'error.read_only_key': 'Dieser API-Schlüssel darf nur lesen',
  'error.wrong_password': 'Falsches Passwort',
  'error.password_change_required': 'Ändern Sie Ihr Passwort, um fortzufahren',
  'error.mfa_enrollment_required': 'Richten Sie einen zweiten Faktor ein, um fortzufahren',
  'error.not_found': 'Das ist nicht mehr vorhanden',
  'error.conflict': 'Das hat sich inzwischen geändert. Prüfen Sie es und versuchen Sie es erneut.',
  'error.too_large': 'Die Anfrage ist zu groß',
  'error.tls_required': 'HTTPS ist erforderlich',
  'error.rate_limited': 'Zu viele Versuche. Versuchen Sie es später erneut.',
  'error.internal_error': 'Auf dem Server ist ein Fehler aufgetreten. Versuchen Sie es erneut.',
  'error.store_unavailable': 'Der Server ist nicht verfügbar. Versuchen Sie es gleich noch einmal.',
  'error.forbidden.blocked': 'Ihr Konto ist gesperrt.',
  'error.forbidden.sso_required': 'Dieses Konto meldet sich über seinen Identitätsanbieter an.',
  'error.forbidden.both_factors_needed':
    'Bestätigen Sie mit Passwort und Code zusammen oder mit einem Passkey.',
  'error.conflict.enrollment_expired': 'Diese Einrichtung ist abgelaufen. Beginnen Sie von vorn.',
  'error.conflict.too_many_passkeys':
    'Sie können keine weiteren Passkeys hinzufügen. Entfernen Sie zuerst einen.',
  'error.conflict.passkey_exists': 'Dieser Passkey wurde bereits hinzugefügt',
  'error.conflict.no_passkey': 'Dieses Konto hat keinen Passkey für diese Website',
  'error.conflict.last_factor':
    'Ein zweiter Faktor ist erforderlich. Fügen Sie einen weiteren hinzu, bevor Sie diesen entfernen.',
  'error.conflict.too_many_keys':
    'Sie können keine weiteren API-Schlüssel erstellen. Widerrufen Sie zuerst einen.',
  'error.conflict.rotated': 'Dieser API-Schlüssel wurde inzwischen erneuert. Widerrufen Sie den neuen.',
  'field.invalid': 'Prüfen Sie diese Eingabe.',
  'field.taken': 'Das wird bereits verwendet.',
  'field.wrong_code': 'Dieser Code ist falsch oder wurde schon verwendet.',
  'field.wrong_passkey': 'Dieser Passkey wurde nicht akzeptiert.',
  'field.wrong_s3_keys': 'Zugriffsschlüssel oder geheimer Schlüssel ist falsch',
  'field.password_too_short': 'Verwenden Sie mindestens 8 Zeichen.',
  'field.password_too_long': 'Dieses Passwort ist zu lang.',
  'field.password_malformed': 'Dieses Passwort enthält ungültige Zeichen. Geben Sie es erneut ein.',
  'field.password_is_name':
    'Wählen Sie ein Passwort, das nicht Ihr Benutzername oder Ihre E-Mail-Adresse ist.',
  'field.password_common': 'Dieses Passwort ist zu verbreitet. Wählen Sie ein anderes.',
  'field.password_guessable':
    'Dieses Passwort ähnelt Ihrem Namen oder dem dieser Website. Wählen Sie ein anderes.',
  'field.password_breached': 'Dieses Passwort ist in einem Datenleck aufgetaucht. Wählen Sie ein anderes.',
  'field.password_unchanged': 'Wählen Sie ein anderes Passwort als das aktuelle.',
} satisfies Translation<typeof english>
