import type english from '../en/recovery.ts'
import type { Translation } from '../translator.ts'

export default {
  'email.label': 'Adresse e-mail',
  'mailSent.title': 'Consultez vos e-mails',
  'mailSent.hint':
    'Si rien n’arrive d’ici quelques minutes, regardez dans vos courriers indésirables. Si vous avez fait plusieurs demandes, utilisez le dernier e-mail.',
  'forgot.link': 'Mot de passe oublié ?',
  'forgot.description': 'Nous vous enverrons un lien pour en choisir un nouveau.',
  'forgot.submit': 'Envoyer le lien',
  'forgot.sent': 'Si {email} correspond à un compte, un e-mail est en route.',
  'signUp.title': 'Créer un compte',
  'signUp.username': 'Nom d’utilisateur (facultatif)',
  'signUp.usernameHint': 'Vous pouvez toujours vous connecter avec votre adresse e-mail.',
  'signUp.sent': 'Un e-mail envoyé à {email} vous indique la suite.',
  'signUp.finishTitle': 'Terminer l’inscription',
  'signUp.finishDescription': 'Saisissez le mot de passe que vous avez choisi pour {email}.',
  'signUp.submit': 'Créer le compte',
  'signUp.anotherPassword': 'Choisir un autre mot de passe',
  'signUp.deadLink':
    'Il a déjà été utilisé, a expiré ou est incomplet. Connectez-vous ou inscrivez-vous à nouveau.',
  'signUp.doneTitle': 'Compte créé',
  'signUp.done': 'Connectez-vous pour continuer.',
  'tenant.several': 'Vous avez plusieurs comptes. Choisissez-en un.',
  'field.email_invalid': 'Saisissez une adresse e-mail.',
  'field.email_domain': 'Les adresses e-mail de ce domaine ne peuvent pas s’inscrire.',
  'field.username_at': 'Un nom d’utilisateur ne peut pas contenir @.',
  'error.forbidden.email_unverified': 'Vérifiez votre adresse e-mail pour continuer',
  'mail.unexpected': 'Si vous n’attendiez pas cet e-mail, vous pouvez l’ignorer.',
  'mail.forgot_password.body':
    'Quelqu’un a demandé à réinitialiser le mot de passe de cette adresse e-mail sur {app}.',
  'mail.forgot_password.account': 'Compte : {name}',
  'mail.forgot_password.accountInTenant': 'Compte : {name}, chez {tenant}',
  'mail.forgot_password.sso':
    'Ce compte utilise l’authentification unique et n’a donc pas besoin de mot de passe. Connectez-vous via votre organisation.',
  'mail.forgot_password.unverified':
    'Cette adresse e-mail n’a pas été vérifiée pour ce compte et ne permet donc pas de réinitialiser le mot de passe. Demandez un lien de réinitialisation à votre administrateur.',
  'mail.sign_up.subject': 'Terminez votre inscription à {app}',
  'mail.sign_up.body':
    'Quelqu’un a demandé à créer un compte sur {app} avec cette adresse e-mail. Aucun compte n’existe tant que vous n’utilisez pas ce lien.',
  'mail.sign_up.link': 'Terminer l’inscription',
  'mail.sign_up.knownSubject': 'Vous avez déjà un compte sur {app}',
  'mail.sign_up.knownBody':
    'Quelqu’un a tenté de s’inscrire sur {app} avec cette adresse e-mail. Elle a déjà un compte, et celui-ci n’a pas été modifié.',
  'verifyEmail.description': 'Nous enverrons un lien à {email}.',
  'verifyEmail.notYet': 'Elle n’a pas encore été vérifiée.',
  'verifyEmail.none':
    'Votre compte n’a pas d’adresse e-mail. Demandez à votre administrateur d’en ajouter une.',
  'signedOut.reason.sign_in_to_verify': 'Connectez-vous pour vérifier votre adresse e-mail.',
} satisfies Translation<typeof english>
