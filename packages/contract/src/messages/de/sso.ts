import type english from '../en/sso.ts'
import type { Translation } from '../translator.ts'

export default {
  'sso.tab': 'Single Sign-on',
  'sso.continueWith': 'Weiter mit {provider}',
  'sso.confirmWith': 'Mit {provider} bestätigen',
  'sso.confirmDescription': 'Ihr Anbieter bittet Sie in einem neuen Tab, sich erneut anzumelden.',
  'sso.or': 'oder',
  'sso.orRecoverAdmin': 'oder, nur für den Notzugang des Administrators',
  'sso.signingIn': 'Anmeldung läuft',
  'sso.onlyIfMeant': 'Fahren Sie nur fort, wenn Sie sich hier anmelden wollten.',
  'sso.notSignedOut': 'Nicht abgemeldet',
  'sso.cancelled': 'Anmeldung abgebrochen',
  'sso.unavailableTitle': 'Der Anbieter antwortet nicht',
  's3.tab': 'S3-Schlüssel',
  's3.accessKey': 'Zugriffsschlüssel',
  's3.secretKey': 'Geheimer Schlüssel',
  'error.store_unavailable.provider_unavailable':
    'Der Anbieter ist ausgefallen, zu langsam oder hat unverständlich geantwortet. Versuchen Sie es gleich noch einmal oder melden Sie sich anders an.',
  'error.invalid_credentials.invalid_answer':
    'Die Antwort des Anbieters wurde nicht akzeptiert. Beginnen Sie von vorn.',
  'error.invalid_request.flow_expired':
    'Diese Anmeldung ist abgelaufen, wurde schon verwendet oder nicht in diesem Browser begonnen. Beginnen Sie von vorn.',
  'error.forbidden.declined': 'Die Anmeldung wurde beim Anbieter abgebrochen oder abgelehnt.',
  'error.forbidden.stale_authentication':
    'Der Anbieter hat keine ausreichend aktuelle Anmeldung bestätigt. Beginnen Sie von vorn.',
  'error.forbidden.provider_changed': 'Diese Anmeldemethode wurde gerade geändert. Beginnen Sie von vorn.',
  'error.forbidden.signed_out': 'Sie wurden inzwischen beim Anbieter abgemeldet. Beginnen Sie von vorn.',
  'error.forbidden.no_account': 'Sie haben hier noch kein Konto. Bitten Sie einen Administrator darum.',
  'error.forbidden.not_allowed':
    'Sie haben keine bestätigte E-Mail-Adresse in einer zugelassenen Domain und gehören keiner zugelassenen Gruppe an.',
  'error.forbidden.email_taken':
    'Ein Konto hier hat Ihre E-Mail-Adresse, und diese Anmeldung kann nicht damit verknüpft werden.',
  'error.forbidden.last_admin':
    'Diese Anmeldung würde dem letzten Administrator die Rechte entziehen. Verwenden Sie Ihr Passwort.',
  'error.forbidden.above_ceiling':
    'Ihr Konto hat mehr Berechtigungen als die Personen, die diesen Anbieter eingerichtet haben. Ein Administrator mit diesen Berechtigungen kann ihn freigeben.',
  'error.forbidden.other_user': 'Das ist nicht das Konto, mit dem Sie hier angemeldet sind.',
  'error.forbidden.no_second_factor':
    'Hier ist ein zweiter Faktor erforderlich, und diese Anmeldung erfüllt das nicht. Wenden Sie sich an einen Administrator.',
} satisfies Translation<typeof english>
