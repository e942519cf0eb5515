import type english from '../en/recovery.ts'
import type { Translation } from '../translator.ts'

export default {
  'email.label': 'E-Mail-Adresse',
  'mailSent.title': 'Prüfen Sie Ihr Postfach',
  'mailSent.hint':
    'Wenn in einigen Minuten nichts ankommt, sehen Sie im Spam-Ordner nach. Wenn Sie mehrere E-Mails angefordert haben, verwenden Sie die neueste.',
  'forgot.link': 'Passwort vergessen?',
  'forgot.description': 'Wir senden Ihnen einen Link, mit dem Sie ein neues Passwort wählen können.',
  'forgot.submit': 'Link senden',
  'forgot.sent': 'Wenn {email} zu einem Konto gehört, ist eine E-Mail unterwegs.',
  'signUp.title': 'Konto erstellen',
  'signUp.username': 'Benutzername (optional)',
  'signUp.usernameHint': 'Sie können sich immer mit Ihrer E-Mail-Adresse anmelden.',
  'signUp.sent': 'In einer E-Mail an {email} erfahren Sie, wie es weitergeht.',
  'signUp.finishTitle': 'Registrierung abschließen',
  'signUp.finishDescription': 'Geben Sie das Passwort ein, das Sie für {email} gewählt haben.',
  'signUp.submit': 'Konto erstellen',
  'signUp.anotherPassword': 'Anderes Passwort wählen',
  'signUp.deadLink':
    'Er wurde bereits verwendet, ist abgelaufen oder unvollständig. Melden Sie sich an oder registrieren Sie sich erneut.',
  'signUp.doneTitle': 'Konto erstellt',
  'signUp.done': 'Melden Sie sich an, um fortzufahren.',
  'tenant.several': 'Sie haben mehrere Konten. Wählen Sie eines aus.',
  'field.email_invalid': 'Geben Sie eine E-Mail-Adresse ein.',
  'field.email_domain': 'Mit E-Mail-Adressen dieser Domain ist keine Registrierung möglich.',
  'field.username_at': 'Ein Benutzername darf kein @ enthalten.',
  'error.forbidden.email_unverified': 'Bestätigen Sie Ihre E-Mail-Adresse, um fortzufahren',
  'mail.unexpected': 'Wenn Sie diese E-Mail nicht erwartet haben, können Sie sie ignorieren.',
  'mail.forgot_password.body': 'Jemand möchte das Passwort für diese E-Mail-Adresse bei {app} zurücksetzen.',
  'mail.forgot_password.account': 'Konto: {name}',
  'mail.forgot_password.accountInTenant': 'Konto: {name} ({tenant})',
  'mail.forgot_password.sso':
    'Dieses Konto verwendet Single Sign-on und braucht daher kein Passwort. Melden Sie sich über Ihre Organisation an.',
  'mail.forgot_password.unverified':
    'Diese E-Mail-Adresse wurde für dieses Konto nicht bestätigt, daher lässt sich das Passwort damit nicht zurücksetzen. Bitten Sie einen Administrator um einen Link zum Zurücksetzen.',
  'mail.sign_up.subject': 'Schließen Sie Ihre Registrierung bei {app} ab',
  'mail.sign_up.body':
    'Jemand möchte mit dieser E-Mail-Adresse ein Konto bei {app} erstellen. Es wird erst angelegt, wenn Sie diesen Link verwenden.',
  'mail.sign_up.link': 'Registrierung abschließen',
  'mail.sign_up.knownSubject': 'Sie haben bereits ein Konto bei {app}',
  'mail.sign_up.knownBody':
    'Jemand hat versucht, sich mit dieser E-Mail-Adresse bei {app} zu registrieren. Es gibt dafür bereits ein Konto, und daran hat sich nichts geändert.',
  'verifyEmail.description': 'Wir senden einen Link an {email}.',
  'verifyEmail.notYet': 'Diese E-Mail-Adresse ist noch nicht bestätigt.',
  'verifyEmail.none':
    'Ihr Konto hat keine E-Mail-Adresse. Bitten Sie Ihren Administrator, eine hinzuzufügen.',
  'signedOut.reason.sign_in_to_verify': 'Melden Sie sich an, um Ihre E-Mail-Adresse zu bestätigen.',
} satisfies Translation<typeof english>
