import type english from '../en/proofs.ts'
import type { Translation } from '../translator.ts'

export default {
  'proof.title': 'Ce navigateur n’a pas pu être confirmé',
  'proof.missing':
    'Votre session n’est pas terminée, mais ce navigateur n’a pas envoyé la preuve qui la protège. Cette page continue d’essayer. Si elle ne s’ouvre pas, reconnectez-vous.',
  'proof.signInAgain': 'Se reconnecter',
} satisfies Translation<typeof english>
