import type english from '../en/common.ts'
import type { Translation } from '../translator.ts'

export default {
  'common.cancel': 'Abbrechen',
  'common.close': 'Schließen',
  'common.confirm': 'Bestätigen',
  'common.continue': 'Weiter',
  'common.done': 'Fertig',
  'common.dismiss': 'Ausblenden',
  'common.loading': 'Wird geladen',
  'common.tryAgain': 'Erneut versuchen',
  'common.signOut': 'Abmelden',
  'common.notAvailable': 'Nicht verfügbar',
  'common.notLoaded': 'Das konnte nicht geladen werden',
  'common.checkFilters': 'Prüfen Sie die Filter',
  'common.notifications': 'Benachrichtigungen',
  'common.showTyped': 'Eingabe anzeigen',
  'common.hideTyped': 'Eingabe verbergen',
  'common.firstPage': 'Erste Seite',
  'common.previousPage': 'Zurück',
  'common.nextPage': 'Weiter',
  'common.backToApp': 'Zurück zu {app}',
  'common.needsJavaScript': 'Diese Seiten benötigen JavaScript.',
} satisfies Translation<typeof english>
