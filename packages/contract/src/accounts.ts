import * as z from 'zod'
import { id, line, text } from './fields.ts'
import { defineRoutes } from './route.ts'
import { reauthenticated, signedIn, signInMode } from './signed-in.ts'
import { preferences, user } from './user.ts'

/** Only a bound on the input: the rules for a new password answer `weak_password`. */
export const password = z.string().max(2048)

/** In characters, of a new password. */
export const passwordLength = { min: 8, max: 256 } as const

// Zero-width and direction marks would let one name pass for another in the console.
const invisible = /[\u00ad\u200b\u200e\u200f\u2028-\u202e\u2060-\u2069\ufeff]/

export const username = line(255)
  .normalize('NFC')
  .refine((value) => !invisible.test(value), 'must not contain invisible characters')

export const email = line(254)
  .normalize('NFC')
  .refine((value) => /^[^\s@]+@[^\s@]+$/.test(value) && !invisible.test(value), 'must be an email address')

/** Where a link leads afterwards: a path, or a URL at `publicUrl` or a trusted origin. */
export const next = line(2000)

/** It says nothing, so that it is the same for every email address. */
export const accepted = z.object({})

export const linkPurpose = z.enum(['invite', 'reset', 'verify'])
export type LinkPurpose = z.output<typeof linkPurpose>

function isTimeZone(name: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone: name })
    return true
  } catch {
    return false
  }
}

export const preferenceChanges = z.strictObject({
  timezone: line(100).refine(isTimeZone, 'must be an IANA time zone, such as Europe/Paris').nullish(),
  theme: preferences.shape.theme.optional(),
  palette: preferences.shape.palette.optional(),
  locale: line(35).nullish(),
})

const records = z.array(z.record(z.string(), z.unknown()))

/** All that is held about one user, a list for each kind of record. It has no secret or hash. */
export const userExport = z.object({
  exported_at: z.iso.datetime(),
  user: user.loose(),
  sessions: records,
  keys: records,
  factors: records,
  identities: records,
  links: records,
  events: records,
})

export type UserExport = z.output<typeof userExport>

export const accountRoutes = defineRoutes({
  'POST /v2/auth/login': {
    summary: 'Sign in with a password',
    access: 'public',
    builtinOnly: true,
    signIn: true,
    body: z.object({ identifier: text(320), password, tenant: id.optional(), ...signInMode }),
    response: signedIn,
  },
  'POST /v2/auth/setup': {
    summary: 'Create the first admin, with the printed setup token',
    access: 'public',
    builtinOnly: true,
    signIn: true,
    body: z.object({ token: text(200), username, email: email.optional(), password, ...signInMode }),
    response: signedIn,
  },
  'PUT /v2/auth/password': {
    summary: 'Change your password, which replaces all your sessions with a new one',
    access: 'signed_in',
    builtinOnly: true,
    sessionOnly: true,
    whilePending: true,
    recentAuth: 'if_full',
    body: z.object({ current_password: password, new_password: password }),
    response: signedIn,
  },
  'POST /v2/auth/password/forgot': {
    summary: 'Ask for a mailed link to reset your password',
    access: 'public',
    builtinOnly: true,
    signIn: true,
    body: z.object({ email, next: next.optional() }),
    status: 202,
    response: accepted,
  },
  'POST /v2/auth/email/verify': {
    summary: 'Ask for a mailed link to verify your email address',
    access: 'signed_in',
    builtinOnly: true,
    sessionOnly: true,
    body: z.object({ next: next.optional() }),
    status: 202,
    response: accepted,
  },
  'POST /v2/auth/reauthenticate': {
    summary:
      'Reauthenticate with a password, a code or both. `reauth.full` requires both from users who have them, and `reauth.rotate` returns a new cookie or tokens',
    access: 'signed_in',
    builtinOnly: true,
    sessionOnly: true,
    whilePending: true,
    body: z
      .object({ password: password.optional(), code: text(100).optional() })
      .refine(
        (body) => body.password !== undefined || body.code !== undefined,
        'give password, code or both',
      ),
    response: reauthenticated,
  },
  'PATCH /v2/auth/preferences': {
    summary: 'Change your time zone, theme or palette',
    access: 'signed_in',
    sessionOnly: true,
    body: preferenceChanges,
    response: z.object({ user }),
  },
  'GET /v2/auth/export': {
    summary: 'Export your data',
    access: 'signed_in',
    sessionOnly: true,
    response: userExport,
  },
  'POST /v2/auth/links/inspect': {
    summary: "Read a link's purpose without using it",
    access: 'public',
    builtinOnly: true,
    signIn: true,
    body: z.object({ token: text(200) }),
    response: z.object({
      purpose: linkPurpose,
      username: z.string().nullable(),
      email: z.string().nullable(),
      /** The tenant's name, to sign in with afterwards. */
      tenant: z.string(),
      expires_at: z.iso.datetime(),
    }),
  },
  'POST /v2/auth/links/redeem': {
    summary: 'Use a link to set a password or verify an email address, without signing in',
    access: 'public',
    builtinOnly: true,
    signIn: true,
    /** An `invite` or `reset` link needs `password`. */
    body: z.object({ token: text(200), password: password.optional() }),
  },
})
