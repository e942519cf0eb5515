import { OperatorError } from '../../operator-error.ts'
import { readBoolean } from '../../text/boolean.ts'
import type { FileRow } from '../columns.ts'
import { firebaseHash } from '../stored-hashes.ts'
import { isEmpty, isObject, objectsIn, unpacked, written } from '../values.ts'
import type { Source } from './source.ts'

/** `firebase auth:export`, and the Admin SDK's list of users. */
export const firebase: Source = {
  name: 'Firebase',
  recognises: (has) => has('localId') || (has('uid') && has('providerData')),
  lacks: "Firebase's export leaves out second factors, so users who had one must set it up again.",
  rewrite(row, options) {
    const providers = objectsIn(row.take('providerUserInfo') ?? row.take('providerData'))
    if (providers.some(({ providerId }) => providerId !== 'password' && providerId !== 'phone')) {
      row.leftBehind.add('linked_sign_ins')
    }
    row.skipIfNameless()

    const salt = row.take('salt') ?? row.take('passwordSalt')
    // No base64 has a `$`: that is a whole hash, which someone has put in its place.
    if (row.skipped || written(row.get('passwordHash') ?? '$').includes('$')) return
    if (!options.firebase) {
      throw new OperatorError(
        "Firebase's password hashes need the project's hash parameters. In its console, open Authentication, Users and " +
          'then "Password hash parameters". Save that text in a file, and name it with --firebase-hash-config.',
      )
    }
    row.setHash(firebaseHash(options.firebase, salt, row.take('passwordHash')))
  },
}

/** The columns of its CSV, which has no header. From 7 to 22 are four providers, with four columns each. */
const positions = {
  localId: 0,
  email: 1,
  emailVerified: 2,
  passwordHash: 3,
  salt: 4,
  phoneNumber: 25,
  disabled: 26,
}

/** Its CLI may leave the JSON in the last column without quotes. */
export function withClaimsQuoted(line: string): string {
  return line.replace(
    /,(\{".*\})(,*)$/,
    (_, json: string, rest: string) => `,"${json.replaceAll('"', '""')}"${rest}`,
  )
}

/** Undefined where the cells are not a row of its CSV, or are out of place. */
export function firebaseFields(cells: string[]): FileRow['fields'] | undefined {
  const [createdAt = '', signedInAt = ''] = cells.slice(23)
  const areInPlace =
    readBoolean(cells[2] ?? '') !== undefined && /^\d/.test(createdAt) && /^(\d|$)/.test(signedInAt)
  // Its CLI does not escape a quote in a display name, with which a user could push `disabled` aside.
  const claims = cells.slice(27).join('')
  if (cells.length < 27 || !areInPlace || !(isEmpty(claims) || isObject(unpacked(claims)))) return undefined
  const providers = [7, 11, 15, 19].filter((index) => cells[index]).map(() => ({}))
  return [
    ...Object.entries(positions).map(([heading, index]): [string, unknown] => [heading, cells[index]]),
    ['providerUserInfo', providers],
    ['customAttributes', claims],
  ]
}
