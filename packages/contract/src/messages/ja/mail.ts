import type english from '../en/mail.ts'
import type { Translation } from '../translator.ts'

export default {
  'mail.greeting': '{name} 様',
  'mail.linkExpires':
    'このリンクは {time} まで、1 回のみ有効です。お心当たりがない場合は、このメールを無視してください。',
  'mail.time': '日時: {time}',
  'mail.ipAddress': 'IP アドレス: {address}',
  'mail.review': 'アカウントを確認する',
  'mail.ifNotYou':
    'お心当たりがない場合は、他のデバイスからログアウトし、パスワードを変更して、管理者に連絡してください。',
  'mail.invite.subject': '{app} への招待',
  'mail.invite.body': '{app} のアカウントをご用意しました。',
  'mail.invite.link': 'パスワードを設定する',
  'mail.reset.subject': '{app} のパスワード再設定',
  'mail.reset.body': '次のリンクから、{app} のアカウントの新しいパスワードを設定してください。',
  'mail.reset.link': '新しいパスワードを設定する',
  'mail.verify.subject': '{app} のメールアドレス確認',
  'mail.verify.body': 'このアドレスが {app} のご自身のアカウントのものであることを確認してください。',
  'mail.verify.link': 'メールアドレスを確認する',
  'mail.new_device.subject': '{app} への新しいログイン',
  'mail.new_device.body': '{app} のアカウントに {device} からログインがありました。',
  'mail.new_device.unknown': '不明なデバイス',
  'mail.password_changed.subject': '{app} のパスワードが変更されました',
  'mail.password_changed.body': '{app} のアカウントのパスワードが変更されました。',
  'mail.factor_changed.subject': '{app} の 2 段階認証が変更されました',
  'mail.factor_changed.added': '{app} のアカウントに 2 段階認証の方法が追加されました。',
  'mail.factor_changed.removed': '{app} のアカウントから 2 段階認証の方法が削除されました。',
  'mail.factor_changed.reset': '{app} のアカウントから 2 段階認証の方法がすべて削除されました。',
  'mail.theft.subject': '{app} のセッションが盗まれた可能性があります',
  'mail.theft.body': '{app} のセッションが 2 か所から使用されたため、終了しました。',
  'mail.theft.advice':
    'デバイスがマルウェアに感染していないか確認し、心当たりのないデバイスをログアウトして、パスワードを変更してください。',
} satisfies Translation<typeof english>
