import type english from '../en/common.ts'
import type { Translation } from '../translator.ts'

export default {
  'common.cancel': 'Cancelar',
  'common.close': 'Cerrar',
  'common.confirm': 'Confirmar',
  'common.continue': 'Continuar',
  'common.done': 'Listo',
  'common.dismiss': 'Descartar',
  'common.loading': 'Cargando',
  'common.tryAgain': 'Reintentar',
  'common.signOut': 'Cerrar sesión',
  'common.notAvailable': 'No disponible',
  'common.notLoaded': 'No se ha podido cargar',
  'common.checkFilters': 'Revisa los filtros',
  'common.notifications': 'Notificaciones',
  'common.showTyped': 'Mostrar lo escrito',
  'common.hideTyped': 'Ocultar lo escrito',
  'common.firstPage': 'Primera página',
  'common.previousPage': 'Anterior',
  'common.nextPage': 'Siguiente',
  'common.backToApp': 'Volver a {app}',
  'common.needsJavaScript': 'Estas páginas necesitan JavaScript.',
} satisfies Translation<typeof english>
