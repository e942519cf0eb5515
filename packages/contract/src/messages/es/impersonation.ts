import type english from '../en/impersonation.ts'
import type { Translation } from '../translator.ts'

export default {
  'impersonation.label': 'Vista como otro usuario',
  'impersonation.viewing': 'Estás viendo la aplicación como {user}. Tu propia cuenta es {admin}.',
  'impersonation.return': 'Volver a mi cuenta',
  'impersonation.failed': 'No ha funcionado. Inténtalo de nuevo.',
  'signedOut.reason.impersonation_ended': 'Ya no estás viendo la aplicación como otro usuario.',
  'error.forbidden.impersonation': 'No puedes hacer esto mientras ves la aplicación como otro usuario.',
  'activity.session.impersonate': 'Un administrador ha visto tu cuenta',
  'activity.whileViewed': 'Durante la visita de un administrador a tu cuenta',
} satisfies Translation<typeof english>
