import type english from '../en/recovery.ts'
import type { Translation } from '../translator.ts'

export default {
  'email.label': 'メールアドレス',
  'mailSent.title': 'メールをご確認ください',
  'mailSent.hint':
    '数分たっても届かない場合は、迷惑メールフォルダーをご確認ください。複数回リクエストした場合は、最新のメールをお使いください。',
  'forgot.link': 'パスワードをお忘れですか？',
  'forgot.description': '新しいパスワードを設定するためのリンクをメールでお送りします。',
  'forgot.submit': 'リンクを送信',
  'forgot.sent': '{email} のアカウントがある場合は、メールをお送りします。',
  'signUp.title': 'アカウントを作成',
  'signUp.username': 'ユーザー名（任意）',
  'signUp.usernameHint': 'メールアドレスでもログインできます。',
  'signUp.sent': '{email} 宛てのメールで次の手順をご案内します。',
  'signUp.finishTitle': '登録を完了する',
  'signUp.finishDescription': '{email} 用に設定したパスワードを入力してください。',
  'signUp.submit': 'アカウントを作成',
  'signUp.anotherPassword': '別のパスワードを設定する',
  'signUp.deadLink':
    '使用済み、期限切れ、または不完全なリンクです。ログインするか、もう一度登録してください。',
  'signUp.doneTitle': 'アカウントを作成しました',
  'signUp.done': 'ログインして続行してください。',
  'tenant.several': 'アカウントが複数あります。1 つ選択してください。',
  'field.email_invalid': 'メールアドレスを入力してください。',
  'field.email_domain': 'このドメインのメールアドレスでは登録できません。',
  'field.username_at': 'ユーザー名に @ は使用できません。',
  'error.forbidden.email_unverified': '続行するにはメールアドレスを確認してください',
  'mail.unexpected': 'お心当たりがない場合は、このメールを無視してください。',
  'mail.forgot_password.body': '{app} で、このメールアドレスのパスワードの再設定がリクエストされました。',
  'mail.forgot_password.account': 'アカウント: {name}',
  'mail.forgot_password.accountInTenant': 'アカウント: {name}（{tenant}）',
  'mail.forgot_password.sso':
    'このアカウントはシングルサインオンを使用しているため、パスワードは不要です。所属する組織を通じてログインしてください。',
  'mail.forgot_password.unverified':
    'このアカウントではこのメールアドレスが確認されていないため、パスワードを再設定できません。管理者に再設定用のリンクを依頼してください。',
  'mail.sign_up.subject': '{app} への登録を完了してください',
  'mail.sign_up.body':
    'このメールアドレスで {app} のアカウント作成がリクエストされました。このリンクを使用するまでアカウントは作成されません。',
  'mail.sign_up.link': '登録を完了する',
  'mail.sign_up.knownSubject': '{app} のアカウントはすでにあります',
  'mail.sign_up.knownBody':
    'このメールアドレスで {app} への登録が試みられました。すでにアカウントがあり、その内容は変更されていません。',
  'verifyEmail.description': '{email} にリンクを送信します。',
  'verifyEmail.notYet': 'まだ確認されていません。',
  'verifyEmail.none': 'アカウントにメールアドレスがありません。管理者に追加を依頼してください。',
  'signedOut.reason.sign_in_to_verify': 'メールアドレスを確認するにはログインしてください。',
} satisfies Translation<typeof english>
