import type english from '../en/recovery.ts'
import type { Translation } from '../translator.ts'

export default {
  'email.label': 'Correo electrónico',
  'mailSent.title': 'Revisa tu correo',
  'mailSent.hint':
    'Si no llega nada en unos minutos, mira en la carpeta de spam. Si lo has pedido varias veces, usa el último correo.',
  'forgot.link': '¿Has olvidado tu contraseña?',
  'forgot.description': 'Te enviaremos un enlace para elegir una nueva.',
  'forgot.submit': 'Enviar enlace',
  'forgot.sent': 'Si {email} pertenece a una cuenta, hay un correo en camino.',
  'signUp.title': 'Crear una cuenta',
  'signUp.username': 'Nombre de usuario (opcional)',
  'signUp.usernameHint': 'Siempre puedes iniciar sesión con tu correo electrónico.',
  'signUp.sent': 'Un correo enviado a {email} te indica cómo continuar.',
  'signUp.finishTitle': 'Completa el registro',
  'signUp.finishDescription': 'Escribe la contraseña que elegiste para {email}.',
  'signUp.submit': 'Crear cuenta',
  'signUp.anotherPassword': 'Elegir otra contraseña',
  'signUp.deadLink': 'Ya se ha usado, ha caducado o está incompleto. Inicia sesión o regístrate de nuevo.',
  'signUp.doneTitle': 'Cuenta creada',
  'signUp.done': 'Inicia sesión para continuar.',
  'tenant.several': 'Tienes varias cuentas. Elige una.',
  'field.email_invalid': 'Escribe una dirección de correo electrónico.',
  'field.email_domain': 'No es posible registrarse con direcciones de este dominio.',
  'field.username_at': 'Un nombre de usuario no puede contener @.',
  'error.forbidden.email_unverified': 'Verifica tu correo electrónico para continuar',
  'mail.unexpected': 'Si no esperabas este correo, puedes ignorarlo.',
  'mail.forgot_password.body':
    'Alguien ha pedido restablecer la contraseña de este correo electrónico en {app}.',
  'mail.forgot_password.account': 'Cuenta: {name}',
  'mail.forgot_password.accountInTenant': 'Cuenta: {name}, en {tenant}',
  'mail.forgot_password.sso':
    'Esta cuenta usa el inicio de sesión único, así que no necesita contraseña. Inicia sesión a través de tu organización.',
  'mail.forgot_password.unverified':
    'Este correo electrónico no se ha verificado para esta cuenta, así que no sirve para restablecer la contraseña. Pide un enlace de restablecimiento a tu administrador.',
  'mail.sign_up.subject': 'Completa tu registro en {app}',
  'mail.sign_up.body':
    'Alguien ha pedido crear una cuenta en {app} con este correo electrónico. La cuenta no existirá hasta que uses este enlace.',
  'mail.sign_up.link': 'Completar el registro',
  'mail.sign_up.knownSubject': 'Ya tienes una cuenta en {app}',
  'mail.sign_up.knownBody':
    'Alguien ha intentado registrarse en {app} con este correo electrónico. Ya tiene una cuenta, y no ha cambiado nada en ella.',
  'verifyEmail.description': 'Enviaremos un enlace a {email}.',
  'verifyEmail.notYet': 'Aún no se ha verificado.',
  'verifyEmail.none': 'Tu cuenta no tiene correo electrónico. Pide a tu administrador que añada uno.',
  'signedOut.reason.sign_in_to_verify': 'Inicia sesión para verificar tu correo electrónico.',
} satisfies Translation<typeof english>
