import type english from '../en/proofs.ts'
import type { Translation } from '../translator.ts'

export default {
  'proof.title': 'Dieser Browser konnte nicht bestätigt werden',
  'proof.missing':
    'Ihre Sitzung ist nicht beendet, aber dieser Browser hat den Nachweis nicht gesendet, der sie schützt. Diese Seite versucht es weiter. Falls sie sich nicht öffnet, melden Sie sich erneut an.',
  'proof.signInAgain': 'Erneut anmelden',
} satisfies Translation<typeof english>
