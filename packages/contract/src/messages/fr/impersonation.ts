import type english from '../en/impersonation.ts'
import type { Translation } from '../translator.ts'

export default {
  'impersonation.label': 'Consultation en tant qu’autre utilisateur',
  'impersonation.viewing':
    'Vous consultez l’application en tant que {user}. Votre propre compte est {admin}.',
  'impersonation.return': 'Revenir à mon compte',
  'impersonation.failed': 'Cela n’a pas fonctionné. Réessayez.',
  'signedOut.reason.impersonation_ended':
    'Vous ne consultez plus l’application en tant qu’autre utilisateur.',
  'error.forbidden.impersonation':
    'Vous ne pouvez pas faire cela pendant une consultation en tant qu’autre utilisateur.',
  'activity.session.impersonate': 'Un administrateur a consulté votre compte',
  'activity.whileViewed': 'Lors de la consultation de votre compte par un administrateur',
} satisfies Translation<typeof english>
