import type english from '../en/sso.ts'
import type { Translation } from '../translator.ts'

export default {
  'sso.tab': 'シングルサインオン',
  'sso.continueWith': '{provider} で続行',
  'sso.confirmWith': '{provider} で確認',
  'sso.confirmDescription': '新しいタブで、プロバイダーに再度ログインします。',
  'sso.or': 'または',
  'sso.orRecoverAdmin': 'または（管理者の復旧専用）',
  'sso.signingIn': 'ログインしています',
  'sso.onlyIfMeant': 'このサイトにログインする場合のみ続行してください。',
  'sso.notSignedOut': 'ログアウトできませんでした',
  'sso.cancelled': 'ログインがキャンセルされました',
  'sso.unavailableTitle': 'プロバイダーが応答していません',
  's3.tab': 'S3 キー',
  's3.accessKey': 'アクセスキー',
  's3.secretKey': 'シークレットキー',
  'error.store_unavailable.provider_unavailable':
    'プロバイダーが停止しているか、応答が遅いか、応答を読み取れません。しばらくしてから試すか、別の方法でログインしてください。',
  'error.invalid_credentials.invalid_answer':
    'プロバイダーからの応答を確認できませんでした。最初からやり直してください。',
  'error.invalid_request.flow_expired':
    'このログインは期限切れ、使用済み、または別のブラウザーで開始されたものです。最初からやり直してください。',
  'error.forbidden.declined': 'プロバイダーでログインがキャンセルまたは拒否されました。',
  'error.forbidden.stale_authentication':
    'プロバイダーで最近ログインしたことを確認できませんでした。最初からやり直してください。',
  'error.forbidden.provider_changed': 'このログイン方法の設定が変更されました。最初からやり直してください。',
  'error.forbidden.signed_out': '処理中にプロバイダーからログアウトされました。最初からやり直してください。',
  'error.forbidden.no_account': 'アカウントがまだありません。管理者に作成を依頼してください。',
  'error.forbidden.not_allowed':
    '許可されたドメインの確認済みメールアドレスがなく、許可されたグループにも所属していません。',
  'error.forbidden.email_taken': '同じメールアドレスのアカウントがありますが、このログインを連携できません。',
  'error.forbidden.last_admin':
    'この方法でログインすると、最後の管理者の権限が失われます。パスワードを使用してください。',
  'error.forbidden.above_ceiling':
    'このアカウントの権限は、プロバイダーを設定した管理者の権限を超えています。同等の権限を持つ管理者の承認が必要です。',
  'error.forbidden.other_user': '現在ログインしているアカウントとは異なります。',
  'error.forbidden.no_second_factor':
    '2 段階認証が必要ですが、このログインは条件を満たしていません。管理者に連絡してください。',
} satisfies Translation<typeof english>
