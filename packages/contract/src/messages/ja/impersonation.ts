import type english from '../en/impersonation.ts'
import type { Translation } from '../translator.ts'

export default {
  'impersonation.label': '別のユーザーとして閲覧中',
  'impersonation.viewing': '{user} として閲覧しています。ご自身のアカウントは {admin} です。',
  'impersonation.return': '自分のアカウントに戻る',
  'impersonation.failed': '失敗しました。もう一度お試しください。',
  'signedOut.reason.impersonation_ended': '別のユーザーとしての閲覧は終了しました。',
  'error.forbidden.impersonation': '別のユーザーとして閲覧している間は、この操作はできません。',
  'activity.session.impersonate': '管理者があなたのアカウントを閲覧しました',
  'activity.whileViewed': '管理者によるアカウントの閲覧中',
} satisfies Translation<typeof english>
