import * as z from 'zod'
import { modelOptions } from './access/options.ts'
import { accountOptions, checkAccountOptions } from './accounts/options.ts'
import { checkBrandingOptions } from './branding/options.ts'
import { factorOptions } from './factors/options.ts'
import { kernelOptions, settleKernelOptions } from './kernel/options.ts'
import { keyOptions, settleKeyOptions } from './keys/options.ts'
import { checkMailOptions, mailOptions } from './mail/options.ts'
import { sessionOptions } from './sessions/options.ts'
import { checkSignUpOptions, signUpOptions } from './sign-up/options.ts'
import { checkSsoOptions, ssoOptions } from './sso/options.ts'
import { tokenOptions } from './tokens/options.ts'
import { webhookOptions } from './webhooks/options.ts'

export const optionsSchema = z.strictObject({
  ...kernelOptions,
  ...modelOptions,
  ...sessionOptions,
  ...accountOptions,
  ...tokenOptions,
  ...keyOptions,
  ...factorOptions,
  ...ssoOptions,
  ...webhookOptions,
  ...mailOptions,
  ...signUpOptions,
})

export type HallpassOptions = z.input<typeof optionsSchema>

function describe(issue: z.core.$ZodIssue): string {
  if (issue.code !== 'unrecognized_keys') return `${issue.path.join('.') || 'options'}: ${issue.message}`
  return issue.keys.map((key) => `${[...issue.path, key].join('.')}: no such option`).join('; ')
}

export function describeIssues(error: z.ZodError): string {
  return error.issues.map(describe).join('; ')
}

export function parseOptions(options: HallpassOptions) {
  const result = optionsSchema.safeParse(options)
  if (!result.success) {
    throw new TypeError(`Invalid Hallpass option ${describeIssues(result.error)}`)
  }
  const given = result.data
  checkBrandingOptions(given)
  checkAccountOptions(given)
  checkSsoOptions(given)
  checkMailOptions(given)
  checkSignUpOptions(given)
  return { ...given, ...settleKernelOptions(given), ...settleKeyOptions(given) }
}

/** The options, checked and with their defaults. */
export type Config = ReturnType<typeof parseOptions>
