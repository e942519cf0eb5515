import type english from '../en/account.ts'
import type { Translation } from '../translator.ts'

export default {
  'account.title': 'アカウント',
  'account.signedInAs': '{name} としてログイン中',
  'password.yours': '現在のパスワード',
  'password.advice': '他人に知られた可能性がある場合は変更してください。',
  'password.changeDescription':
    '他のすべてのデバイスからログアウトします。このデバイスのログインは維持されます。',
  'password.changed': 'パスワードを変更しました',
  'preferences.title': '表示設定',
  'preferences.description': 'ログインするすべてのブラウザーに適用されます。',
  'preferences.language': '言語',
  'preferences.browserDefault': 'ブラウザーの設定（{name}）',
  'preferences.timezone': 'タイムゾーン',
  'preferences.searchCity': '都市を検索（英字）',
  'preferences.timezonesFound': { other: '{count} 件のタイムゾーンが見つかりました' },
  'preferences.theme': 'テーマ',
  'preferences.theme.system': 'システム',
  'preferences.theme.light': 'ライト',
  'preferences.theme.dark': 'ダーク',
  'preferences.palette': 'カラー',
  'preferences.palette.indigo': 'インディゴ',
  'preferences.palette.teal': 'ティール',
  'preferences.palette.rose': 'ローズ',
  'preferences.palette.amber': 'アンバー',
  'export.title': 'あなたのデータ',
  'export.label': 'エクスポート',
  'export.description':
    'アカウント、セッション、キー、アクティビティを 1 つの JSON ファイルにまとめます。認証情報は含まれません。',
  'export.download': 'ダウンロード',
} satisfies Translation<typeof english>
