import type english from '../en/impersonation.ts'
import type { Translation } from '../translator.ts'

export default {
  'impersonation.label': 'Ansicht als anderer Benutzer',
  'impersonation.viewing': 'Sie sehen die App als {user}. Ihr eigenes Konto ist {admin}.',
  'impersonation.return': 'Zurück zu meinem Konto',
  'impersonation.failed': 'Das hat nicht funktioniert. Versuchen Sie es erneut.',
  'signedOut.reason.impersonation_ended': 'Sie sehen die App nicht mehr als anderer Benutzer.',
  'error.forbidden.impersonation': 'Das ist in der Ansicht als anderer Benutzer nicht möglich.',
  'activity.session.impersonate': 'Ein Administrator hat Ihr Konto angesehen',
  'activity.whileViewed': 'Während ein Administrator Ihr Konto ansah',
} satisfies Translation<typeof english>
