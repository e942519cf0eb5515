export type { Mail, MailKind } from './options.ts'
