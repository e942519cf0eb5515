import type english from '../en/common.ts'
import type { Translation } from '../translator.ts'

export default {
  'common.cancel': 'キャンセル',
  'common.close': '閉じる',
  'common.confirm': '確認',
  'common.continue': '続行',
  'common.done': '完了',
  'common.dismiss': '閉じる',
  'common.loading': '読み込み中',
  'common.tryAgain': '再試行',
  'common.signOut': 'ログアウト',
  'common.notAvailable': '利用できません',
  'common.notLoaded': '読み込めませんでした',
  'common.checkFilters': '絞り込み条件を確認してください',
  'common.notifications': '通知',
  'common.showTyped': '入力内容を表示',
  'common.hideTyped': '入力内容を隠す',
  'common.firstPage': '最初のページ',
  'common.previousPage': '前へ',
  'common.nextPage': '次へ',
  'common.backToApp': '{app} に戻る',
  'common.needsJavaScript': 'このページには JavaScript が必要です。',
} satisfies Translation<typeof english>
