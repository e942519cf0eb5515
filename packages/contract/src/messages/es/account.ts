import type english from '../en/account.ts'
import type { Translation } from '../translator.ts'

export default {
  'account.title': 'Cuenta',
  'account.signedInAs': 'Sesión iniciada como {name}',
  'password.yours': 'Tu contraseña',
  'password.advice': 'Cámbiala si alguien más podría conocerla.',
  'password.changeDescription': 'Se cerrará tu sesión en los demás dispositivos. Aquí seguirá abierta.',
  'password.changed': 'Contraseña cambiada',
  'preferences.title': 'Preferencias',
  'preferences.description': 'Se aplican en todos los navegadores donde inicies sesión.',
  'preferences.language': 'Idioma',
  'preferences.browserDefault': 'Según el navegador ({name})',
  'preferences.timezone': 'Zona horaria',
  'preferences.searchCity': 'Buscar una ciudad',
  'preferences.timezonesFound': {
    one: '{count} zona horaria encontrada',
    other: '{count} zonas horarias encontradas',
  },
  'preferences.theme': 'Tema',
  'preferences.theme.system': 'Sistema',
  'preferences.theme.light': 'Claro',
  'preferences.theme.dark': 'Oscuro',
  'preferences.palette': 'Paleta',
  'preferences.palette.indigo': 'Índigo',
  'preferences.palette.teal': 'Verde azulado',
  'preferences.palette.rose': 'Rosa',
  'preferences.palette.amber': 'Ámbar',
  'export.title': 'Tus datos',
  'export.label': 'Exportación',
  'export.description': 'Tu cuenta, sesiones, claves y actividad en un archivo JSON. No contiene secretos.',
  'export.download': 'Descargar mis datos',
} satisfies Translation<typeof english>
