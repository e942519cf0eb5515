import type english from '../en/mail.ts'
import type { Translation } from '../translator.ts'

export default {
  'mail.greeting': 'Hola, {name}:',
  'mail.linkExpires':
    'El enlace sirve una sola vez, hasta el {time}. Si no esperabas este correo, puedes ignorarlo.',
  'mail.time': 'Fecha: {time}',
  'mail.ipAddress': 'Dirección IP: {address}',
  'mail.review': 'Revisa tu cuenta',
  'mail.ifNotYou':
    'Si no lo esperabas, cierra la sesión en tus otros dispositivos, cambia tu contraseña y avisa a tu administrador.',
  'mail.invite.subject': 'Te han invitado a {app}',
  'mail.invite.body': 'Tienes una cuenta esperándote en {app}.',
  'mail.invite.link': 'Elige una contraseña',
  'mail.reset.subject': 'Restablece tu contraseña de {app}',
  'mail.reset.body': 'Usa este enlace para establecer una contraseña nueva para tu cuenta de {app}.',
  'mail.reset.link': 'Establece una contraseña nueva',
  'mail.verify.subject': 'Verifica tu correo para {app}',
  'mail.verify.body': 'Confirma que esta dirección pertenece a tu cuenta de {app}.',
  'mail.verify.link': 'Verifica tu correo',
  'mail.new_device.subject': 'Nuevo inicio de sesión en {app}',
  'mail.new_device.body': 'Se ha iniciado sesión en tu cuenta de {app} desde {device}.',
  'mail.new_device.unknown': 'un dispositivo desconocido',
  'mail.password_changed.subject': 'Se ha cambiado tu contraseña de {app}',
  'mail.password_changed.body': 'Se ha cambiado la contraseña de tu cuenta de {app}.',
  'mail.factor_changed.subject': 'Se han cambiado tus segundos factores de {app}',
  'mail.factor_changed.added': 'Se ha añadido un segundo factor a tu cuenta de {app}.',
  'mail.factor_changed.removed': 'Se ha eliminado un segundo factor de tu cuenta de {app}.',
  'mail.factor_changed.reset': 'Se han eliminado todos los segundos factores de tu cuenta de {app}.',
  'mail.theft.subject': 'Puede que hayan robado una sesión de {app}',
  'mail.theft.body': 'Una de tus sesiones de {app} se usó desde dos lugares, así que se ha cerrado.',
  'mail.theft.advice':
    'Busca malware en tus dispositivos, cierra la sesión en los que no conozcas y cambia tu contraseña.',
} satisfies Translation<typeof english>
