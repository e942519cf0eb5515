import { line } from '@hallpass/contract'
import * as z from 'zod'
import type { AccountsConfig } from '../accounts/options.ts'
import type { ConfigOf } from '../kernel/options.ts'
import { asciiDomain } from './names.ts'

const domain = line(253).refine(
  (given) => asciiDomain(given) !== undefined,
  'must be a domain such as example.com, with no @ or wildcard',
)

const signUp = z.strictObject({
  /** Lets visitors create accounts. It needs `mail`. You can write `signUp: true`. @default on if `signUp` is set @see docs/accounts.md */
  enabled: z.boolean().default(true),
  /** The email domains that may sign up, each subdomain listed separately. @default any */
  domains: z.array(domain).min(1).optional(),
  /** The id or name of the tenant that new accounts join. */
  tenant: line(255).default('default'),
  /** The roles of a new account. Each must exist at start. */
  roles: z.array(line(100)).max(100).default(['user']),
})

export const signUpOptions = {
  /** Lets visitors create their own accounts. It needs `mail`. */
  signUp: z
    .preprocess(
      (given: boolean | z.input<typeof signUp>) => (typeof given === 'boolean' ? { enabled: given } : given),
      signUp,
    )
    .optional(),
}

export type SignUpConfig = AccountsConfig & ConfigOf<typeof signUpOptions>

export function checkSignUpOptions(
  given: Pick<SignUpConfig, 'signUp' | 'users'> & { mail?: { disable: readonly string[] } },
): void {
  if (!given.signUp?.enabled) return
  const problem =
    (given.users === 'host' && "there are no built-in accounts with users: 'host'") ||
    (!given.mail && 'it needs mail (SMTP_URL), to verify email addresses') ||
    (given.mail?.disable.includes('sign_up') && 'mail.disable must not list sign_up')
  if (problem) throw new TypeError(`Invalid Hallpass option signUp: ${problem}`)
}
