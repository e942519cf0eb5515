import type { Translate } from '@hallpass/contract/messages/catalogue'
import { forgotPath, linkUrl, pageUrl, signUpPath } from '@hallpass/contract/page-paths'
import { findAccountByName } from '../accounts/account.ts'
import type { AccountsCore } from '../accounts/feature.ts'
import type { MailRequest, RequestKind } from '../accounts/mail-requests.ts'
import { offersRecovery, type Recovery, recoverAccounts } from '../accounts/recovery.ts'
import { translatorFor } from '../branding/language.ts'
import type { AuditEvent } from '../events/event.ts'
import { defaultTenantName } from '../tenants/find.ts'
import { appName, type Block, layOut, oneLine } from './layout.ts'
import type { Mail } from './options.ts'
import { expiry } from './texts.ts'

interface Asked {
  request: MailRequest
  event: AuditEvent
  routerUrl: string
}

interface Answer {
  /** Each with the tokens that are in it. */
  mails: { mail: Mail; tokens: string[] }[]
  /** The request is still needed once they are sent. */
  keep: boolean
}

function aboutAccount(t: Translate, recovery: Recovery, { request, routerUrl }: Asked): Block[] {
  const { username, email, tenantName } = recovery.user
  const [name = '', tenant = ''] = [username ?? email, tenantName].map(oneLine)
  const account =
    tenant === defaultTenantName
      ? t('mail.forgot_password.account', { name })
      : t('mail.forgot_password.accountInTenant', { name, tenant })
  if ('refusal' in recovery) return [account, t(`mail.forgot_password.${recovery.refusal}`)]
  return [account, { label: t('mail.reset.link'), url: linkUrl(routerUrl, recovery.token, request.next) }]
}

async function forgotPassword(core: AccountsCore, asked: Asked): Promise<Answer> {
  const { request, event, routerUrl } = asked
  const { brand } = core.config
  const app = appName(brand, routerUrl)
  const recoveries = await recoverAccounts(core, request, event.ipAddress)
  const mails: Answer['mails'] = []
  // Two spellings that we compare as one may be two people's mailboxes, so each gets only its own links.
  for (const to of new Set(recoveries.map(({ user }) => user.email ?? ''))) {
    const own = recoveries.filter(({ user }) => user.email === to)
    const { locale, timezone } = own[0]?.user.preferences ?? {}
    const t = await translatorFor(core.config, locale, request.locale)
    const tokens = own.flatMap((each) => ('token' in each ? each.token : []))
    const blocks = [
      t('mail.forgot_password.body', { app }),
      ...own.flatMap((each) => aboutAccount(t, each, asked)),
      tokens.length > 0 ? expiry(request.expiresAt, { t, timezone }) : t('mail.unexpected'),
    ]
    const wording = { subject: t('mail.reset.subject', { app }), blocks }
    mails.push({ mail: { kind: 'forgot_password', to, ...layOut(wording, { brand, t, routerUrl }) }, tokens })
  }
  return { mails, keep: false }
}

/** It quotes nothing that the visitor typed, since they may be a stranger to the recipient. */
async function signUp(core: AccountsCore, { request, event, routerUrl }: Asked): Promise<Answer> {
  const { email, token, next, expiresAt } = request
  const { brand } = core.config
  const app = appName(brand, routerUrl)
  const t = await translatorFor(core.config, request.locale)
  const account = await findAccountByName(core.db, email, event.tenantId ?? '')
  const link = (label: string, path: string) => ({ label, url: pageUrl(routerUrl, path, next) })
  const wording = account
    ? {
        subject: t('mail.sign_up.knownSubject', { app }),
        blocks: [
          t('mail.sign_up.knownBody', { app }),
          link(t('signIn.title'), '/login'),
          ...(offersRecovery(core) ? [link(t('forgot.link'), forgotPath)] : []),
          t('mail.unexpected'),
        ],
      }
    : {
        subject: t('mail.sign_up.subject', { app }),
        blocks: [
          t('mail.sign_up.body', { app }),
          { label: t('mail.sign_up.link'), url: linkUrl(routerUrl, token, next, signUpPath) },
          expiry(expiresAt, { t }),
        ],
      }
  const mail: Mail = { kind: 'sign_up', to: email, ...layOut(wording, { brand, t, routerUrl }) }
  return { mails: [{ mail, tokens: [token] }], keep: !account }
}

/** The mail that a visitor's request gets. Only here is its email address looked up. */
export const answers: Record<RequestKind, (core: AccountsCore, asked: Asked) => Promise<Answer>> = {
  forgot_password: forgotPassword,
  sign_up: signUp,
}
