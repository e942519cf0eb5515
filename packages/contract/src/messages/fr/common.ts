import type english from '../en/common.ts'
import type { Translation } from '../translator.ts'

export default {
  'common.cancel': 'Annuler',
  'common.close': 'Fermer',
  'common.confirm': 'Confirmer',
  'common.continue': 'Continuer',
  'common.done': 'Terminé',
  'common.dismiss': 'Ignorer',
  'common.loading': 'Chargement',
  'common.tryAgain': 'Réessayer',
  'common.signOut': 'Se déconnecter',
  'common.notAvailable': 'Indisponible',
  'common.notLoaded': 'Le chargement a échoué',
  'common.checkFilters': 'Vérifiez les filtres',
  'common.notifications': 'Notifications',
  'common.showTyped': 'Afficher la saisie',
  'common.hideTyped': 'Masquer la saisie',
  'common.firstPage': 'Première page',
  'common.previousPage': 'Précédent',
  'common.nextPage': 'Suivant',
  'common.backToApp': 'Retour à {app}',
  'common.needsJavaScript': 'Ces pages nécessitent JavaScript.',
} satisfies Translation<typeof english>
