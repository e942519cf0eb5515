import { nameOf } from './headings.ts'
import { isSet } from './values.ts'

/** What an export can hold and an import does not bring, as the summary names it. */
export const leftBehindLabels = {
  second_factors: 'Users with a second factor or a passkey, who must set it up again',
  linked_sign_ins: 'Users with a social or single sign-on link',
  admin_rights: 'Users with staff or superuser status',
  groups: "Users with groups, permissions or the old system's roles",
  required_actions: 'Users with a required action, such as to change their password',
  phone_numbers: 'Users with a phone number',
  nameless_users: 'Anonymous, phone-only or erased users, who are not imported',
  service_accounts: 'Service accounts, which are not imported',
  other_records: 'Records that are not users',
}

export type LeftBehind = keyof typeof leftBehindLabels

const headings: [LeftBehind, RegExp][] = [
  [
    'second_factors',
    /totp|^mfa|2fa|twofactor|multifactor|^otp(secret|required)|passkey|authenticators|^factors$/,
  ],
  ['linked_sign_ins', /^(federatedidentities|externalaccounts|isssouser)$/],
  ['admin_rights', /^(is)?(superuser|staff|superadmin|admin)$/],
  ['groups', /^(groups|(user)?permissions|clientroles|customattributes|customclaims)$/],
  ['required_actions', /^(requiredactions|mustchangepassword)$/],
  ['phone_numbers', /^(primary)?phone(numbers?)?$/],
]

/** What is lost with a column that the import ignores. */
export function leftWith([heading, value]: [string, unknown]): LeftBehind[] {
  if (!isSet(value)) return []
  const name = nameOf(heading)
  return headings.filter(([, pattern]) => pattern.test(name)).map(([kind]) => kind)
}
