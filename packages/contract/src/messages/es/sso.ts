import type english from '../en/sso.ts'
import type { Translation } from '../translator.ts'

export default {
  'sso.tab': 'Inicio de sesión único',
  'sso.continueWith': 'Continuar con {provider}',
  'sso.confirmWith': 'Confirmar con {provider}',
  'sso.confirmDescription': 'Tu proveedor te pedirá que vuelvas a iniciar sesión en una pestaña nueva.',
  'sso.or': 'o',
  'sso.orRecoverAdmin': 'o, solo para recuperar al administrador',
  'sso.signingIn': 'Iniciando sesión',
  'sso.onlyIfMeant': 'Continúa solo si querías iniciar sesión aquí.',
  'sso.notSignedOut': 'No se ha cerrado la sesión',
  'sso.cancelled': 'Inicio de sesión cancelado',
  'sso.unavailableTitle': 'El proveedor no responde',
  's3.tab': 'Claves de S3',
  's3.accessKey': 'Clave de acceso',
  's3.secretKey': 'Clave secreta',
  'error.store_unavailable.provider_unavailable':
    'El proveedor está caído, va lento o su respuesta no se puede leer. Inténtalo en un momento o inicia sesión de otra forma.',
  'error.invalid_credentials.invalid_answer':
    'No se ha aceptado la respuesta del proveedor. Empieza de nuevo.',
  'error.invalid_request.flow_expired':
    'Este inicio de sesión ha caducado, ya se usó o no empezó en este navegador. Empieza de nuevo.',
  'error.forbidden.declined': 'El inicio de sesión se canceló o se rechazó en el proveedor.',
  'error.forbidden.stale_authentication':
    'El proveedor no confirmó un inicio de sesión lo bastante reciente. Empieza de nuevo.',
  'error.forbidden.provider_changed': 'Este método de inicio de sesión acaba de cambiar. Empieza de nuevo.',
  'error.forbidden.signed_out': 'Entretanto se cerró tu sesión en el proveedor. Empieza de nuevo.',
  'error.forbidden.no_account': 'Aún no tienes cuenta aquí. Pide una a un administrador.',
  'error.forbidden.not_allowed':
    'No tienes un correo verificado de un dominio permitido ni perteneces a un grupo permitido.',
  'error.forbidden.email_taken':
    'Ya hay una cuenta con tu correo y este inicio de sesión no se puede vincular a ella.',
  'error.forbidden.last_admin':
    'Iniciar sesión así quitaría los permisos al último administrador. Usa tu contraseña.',
  'error.forbidden.above_ceiling':
    'Tu cuenta tiene más permisos que quienes configuraron este proveedor. Un administrador que los tenga puede aprobarlo.',
  'error.forbidden.other_user': 'Esa no es la cuenta con la que has iniciado sesión aquí.',
  'error.forbidden.no_second_factor':
    'Aquí se requiere un segundo factor y este inicio de sesión no cuenta como tal. Consulta a un administrador.',
} satisfies Translation<typeof english>
