import type english from '../en/proofs.ts'
import type { Translation } from '../translator.ts'

export default {
  'proof.title': 'No se ha podido confirmar este navegador',
  'proof.missing':
    'Tu sesión no ha terminado, pero este navegador no ha enviado la prueba que la protege. Esta página sigue intentándolo. Si no se abre, vuelve a iniciar sesión.',
  'proof.signInAgain': 'Volver a iniciar sesión',
} satisfies Translation<typeof english>
