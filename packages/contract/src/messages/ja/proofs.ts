import type english from '../en/proofs.ts'
import type { Translation } from '../translator.ts'

export default {
  'proof.title': 'このブラウザーを確認できませんでした',
  'proof.missing':
    'セッションは終了していませんが、このブラウザーからセッションを保護する証明が送信されませんでした。このページは再試行を続けます。開かない場合は、もう一度ログインしてください。',
  'proof.signInAgain': 'もう一度ログイン',
} satisfies Translation<typeof english>
