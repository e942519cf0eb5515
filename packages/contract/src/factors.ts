import * as z from 'zod'
import { flag, idParams, line, text } from './fields.ts'
import { defineRoutes } from './route.ts'
import { reauthenticated, signedIn, signInMode } from './signed-in.ts'

export const factor = z.object({
  id: z.string(),
  kind: z.enum(['totp', 'passkey']),
  /** A passkey's. */
  name: z.string().nullable(),
  /** The domain on which a passkey works. */
  domain: z.string().nullable(),
  created_at: z.iso.datetime(),
  last_used_at: z.iso.datetime().nullable(),
})

const factorList = z.object({
  factors: z.array(factor),
  recovery_codes_left: z.int(),
  /** Whether the user's tenant has `require_mfa`. */
  required: z.boolean(),
  /** False for an account with no password, whose identity provider asks for any second factor. */
  can_enroll: z.boolean(),
})

const base64url = (max: number) =>
  z
    .string()
    .max(max)
    .regex(/^[\w-]*$/, 'must be base64url')

// WebAuthn's own JSON, so these keep its spelling. A credential's id has at most 1023 bytes.
const credential = { id: base64url(1364), rawId: base64url(1364), type: z.literal('public-key') }

const newPasskey = z.object({
  ...credential,
  response: z.object({
    clientDataJSON: base64url(4096),
    attestationObject: base64url(32_768),
    transports: z.array(line(30)).max(10).optional(),
  }),
})

const passkeyAssertion = z.object({
  ...credential,
  response: z.object({
    clientDataJSON: base64url(4096),
    authenticatorData: base64url(4096),
    signature: base64url(4096),
    userHandle: base64url(100).nullish(),
  }),
})

/** For `navigator.credentials.create()`, with more members than are named here. */
const creationOptions = z.object({
  challenge: z.string(),
  rp: z.object({ id: z.string().optional(), name: z.string() }),
  user: z.object({ id: z.string(), name: z.string(), displayName: z.string() }),
  pubKeyCredParams: z.array(z.object({ type: z.literal('public-key'), alg: z.int() })),
})

/** For `navigator.credentials.get()`, with more members than are named here. */
const requestOptions = z.object({ challenge: z.string(), rpId: z.string().optional() })

export type FactorJson = z.output<typeof factor>
export type FactorListJson = z.output<typeof factorList>
export type NewPasskey = z.output<typeof newPasskey>
export type PasskeyAssertion = z.output<typeof passkeyAssertion>

const code = text(100)
const challenge = text(200)
const endsOthers = { revoke_other_sessions: z.boolean().optional() }

const enrolled = z.object({
  factor,
  /** Given with an account's first factor, and never shown again. */
  recovery_codes: z.array(z.string()).nullable(),
})

const signsIn = { access: 'public', builtinOnly: true, signIn: true } as const
const ofMine = { access: 'signed_in', builtinOnly: true, sessionOnly: true } as const
const enrolls = { ...ofMine, whilePending: true, recentAuth: 'always' } as const

export const factorRoutes = defineRoutes({
  'POST /v2/auth/login/mfa': {
    summary: 'Finish signing in with an authenticator code, recovery code or passkey',
    ...signsIn,
    /** `mode`, `client_id` and `device_name` are by default those of the first step. */
    body: z
      .object({ challenge, code: code.optional(), passkey: passkeyAssertion.optional(), ...signInMode })
      .refine((body) => (body.code === undefined) !== (body.passkey === undefined), 'give code or passkey'),
    response: signedIn,
  },
  'POST /v2/auth/login/mfa/options': {
    summary: 'Get the options for a passkey as second factor',
    ...signsIn,
    body: z.object({ challenge }),
    response: z.object({ options: requestOptions }),
  },
  'POST /v2/auth/login/passkey/options': {
    summary: 'Start signing in with a passkey alone',
    ...signsIn,
    response: z.object({ options: requestOptions }),
  },
  'POST /v2/auth/login/passkey': {
    summary: 'Sign in with a passkey alone',
    ...signsIn,
    body: z.object({ passkey: passkeyAssertion, ...signInMode }),
    response: signedIn,
  },
  'POST /v2/auth/reauthenticate/passkey/options': {
    summary: 'Start reauthenticating with a passkey',
    ...ofMine,
    response: z.object({ options: requestOptions }),
  },
  'POST /v2/auth/reauthenticate/passkey': {
    summary: 'Reauthenticate with a passkey',
    ...ofMine,
    body: z.object({ passkey: passkeyAssertion }),
    response: reauthenticated,
  },
  'GET /v2/auth/factors': {
    summary: 'List your second factors',
    ...ofMine,
    whileImpersonating: true,
    whilePending: true,
    response: factorList,
  },
  'POST /v2/auth/factors/totp/options': {
    summary: 'Start setting up an authenticator app',
    ...enrolls,
    response: z.object({
      /** In base32, for typing in. */
      secret: z.string(),
      uri: z.string(),
      /** `uri` as an SVG image, in a `data:` URL. */
      qr_code: z.string(),
    }),
  },
  'POST /v2/auth/factors/totp': {
    summary: 'Confirm an authenticator app with a code, replacing any earlier app',
    ...enrolls,
    body: z.strictObject({ code, ...endsOthers }),
    status: 201,
    response: enrolled,
  },
  'POST /v2/auth/factors/passkeys/options': {
    summary: 'Start adding a passkey',
    ...enrolls,
    response: z.object({ options: creationOptions }),
  },
  'POST /v2/auth/factors/passkeys': {
    summary: 'Add a passkey',
    ...enrolls,
    body: z.strictObject({ passkey: newPasskey, name: line(100).default('Passkey'), ...endsOthers }),
    status: 201,
    response: enrolled,
  },
  'POST /v2/auth/factors/recovery-codes': {
    summary: 'Replace your recovery codes. The new ones are shown once',
    ...ofMine,
    recentAuth: 'always',
    body: z.strictObject(endsOthers).default({}),
    status: 201,
    response: z.object({ recovery_codes: z.array(z.string()) }),
  },
  'DELETE /v2/auth/factors/{id}': {
    summary: 'Remove one of your second factors',
    ...ofMine,
    recentAuth: 'always',
    params: idParams,
    query: z.object({ revoke_other_sessions: flag.optional() }),
  },
  'GET /v2/admin/users/{id}/factors': {
    summary: "List a user's second factors",
    access: 'users:read',
    builtinOnly: true,
    params: idParams,
    response: factorList,
  },
  'DELETE /v2/admin/users/{id}/factors': {
    summary: "Remove a user's second factors and recovery codes, and revoke their sessions",
    access: 'users:write',
    builtinOnly: true,
    sessionOnly: true,
    recentAuth: 'always',
    params: idParams,
  },
})
