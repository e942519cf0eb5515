import { readBoolean } from '../text/boolean.ts'
import { letters, nearest } from '../text/suggest.ts'
import { printable, quoted } from '../text/terminal.ts'
import { nameOf, perHeading, wordsOf } from './headings.ts'
import { isEmpty, isObject, isSet, readHappened, readTime, unpacked, written } from './values.ts'

type Field = [heading: string, value: unknown]

const anyOf = (words: string) => `(?:${words.trim().split(/\s+/).join('|')})`
const exactly = (words: string) => new RegExp(`^${anyOf(words)}$`)

const shutOut = `blocked banned disabled suspended locked lockedout deleted softdeleted deactivated inactive
  archived removed discarded revoked terminated frozen expired`
const subject = '(?:is)?(?:account|user|login)?(?:is)?'

/** The kinds of column that say who has access, by their headings' letters. */
const kinds = {
  active: new RegExp(`^${subject}(?:active|enabled|nonlocked|nonexpired)$`),
  blocked: new RegExp(`^${subject}${anyOf(shutOut)}(?:at|on|date|since)?$`),
  until: new RegExp(`^(?:${subject}${anyOf(shutOut)}until|banexpires(?:at)?|lockoutend(?:dateutc)?)$`),
  status: new RegExp(`^(?:${subject}status|(?:account|user)state)$`),
}

export type AccessKind = keyof typeof kinds

export const accessKind = perHeading((heading) =>
  (Object.keys(kinds) as AccessKind[]).find((kind) => kinds[kind].test(nameOf(heading))),
)

const openStatus = exactly('active activated enabled ok normal approved confirmed verified')
const shutStatus = exactly(shutOut)

/** Whether the value lets its user in. Undefined where it cannot be told. */
function allows(kind: AccessKind, value: unknown): boolean | undefined {
  const text = written(value)
  if (kind === 'active') return readBoolean(text)
  if (kind === 'status') {
    if (openStatus.test(letters(text))) return true
    return shutStatus.test(letters(text)) ? false : undefined
  }
  const happened = readHappened(value)
  if (kind === 'blocked' || happened === false) return happened === undefined ? undefined : !happened
  const end = readTime(value)
  return end === undefined ? undefined : end <= Date.now()
}

const expected: Record<AccessKind, string> = {
  active: 'true or false',
  blocked: 'true, false or a date',
  until: 'a time such as 2030-01-31T09:00:00Z',
  status: 'a word such as active or blocked',
}

/** False if any of a row's access columns shuts its user out. */
export function readActive(fields: Field[], problems: string[]): boolean | undefined {
  const given = fields.filter(([, value]) => !isEmpty(value))
  // Better Auth leaves `banned` set after the ban has run out, until the user next signs in.
  const banIsOver = given.some(
    ([heading, value]) =>
      nameOf(heading) === 'banexpires' && isSet(value) && (readTime(value) ?? Number.NaN) <= Date.now(),
  )
  let active: boolean | undefined
  for (const [heading, value] of given) {
    const kind = accessKind(heading)
    if (!kind || (banIsOver && nameOf(heading) === 'banned')) continue
    const allowed = allows(kind, value)
    if (allowed === undefined) {
      problems.push(`${printable(heading)} is ${quoted(written(value))}, and must be ${expected[kind]}`)
    }
    if (allowed === false) active = false
    else if (kind === 'active') active ??= allowed
  }
  return active
}

const against = exactly(`${shutOut} ban bans block lock lockout suspend suspension disable deactivate
  deactivation deletion termination blacklisted denied restricted closed quarantined`)
const inFavour = exactly('active activated enabled approved allowed access authorized valid can allow')
const ending = exactly('expires expiry expiration expire until')
const ofTheAccount = exactly('is has account user login log sign signin in at on date to admin by')
/** With one of these a heading is about something else, as in `unlock_token` and `mfa_disabled`. */
const elsewhere = exactly(`token code count attempts mfa 2fa factor otp totp notification notifications
  newsletter marketing trial subscription`)
/** Left empty, one of these says that the user is still waiting to be let in. */
const awaited = new RegExp(`^${subject}(?:approved|activated)(?:at|on)?$`)
const partOfAddress = /city|zip|postal|postcode|country/

const slipFor = (known: string) =>
  perHeading((name) => name.length > 4 && nearest(name, known.split(/\s+/), 1) !== undefined)
const isSlipForActive = slipFor('active enabled isactive')
const isSlipForBlocked = slipFor(shutOut)

function isDoubtful([heading, value]: Field, siblings: Field[]): boolean {
  const kind = accessKind(heading)
  if (kind) return allows(kind, value) !== true
  const name = nameOf(heading)
  // ASP.NET's says that wrong passwords can lock the account, not that they have.
  if (name === 'lockoutenabled') return false
  if (name === 'state' && !siblings.some(([other]) => partOfAddress.test(nameOf(other)))) {
    return allows('status', value) !== true
  }
  const words = wordsOf(heading)
  const topic = words.filter((word) => !ofTheAccount.test(word))
  if (topic.some((word) => against.test(word))) {
    return words.includes('not') || words.includes('non')
      ? readBoolean(written(value)) !== true
      : isSet(value)
  }
  if (topic.some((word) => word === 'status' || word === 'state')) return allows('status', value) === false
  if (topic.length > 0 && topic.every((word) => inFavour.test(word) || ending.test(word))) {
    return topic.some((word) => ending.test(word)) ? isSet(value) : readHappened(value) !== true
  }
  if (isSlipForActive(name)) return readBoolean(written(value)) === false
  return isSlipForBlocked(name) && readHappened(value) === true
}

/** Those of these columns, and of the fields inside them, whose values may mean "no access". */
export function doubtfulColumns(
  fields: Field[],
  isIgnored: (path: string) => boolean,
  parents: string[] = [],
): string[] {
  return fields.flatMap(([heading, given]) => {
    const path = [...parents, heading].join('.')
    if (isIgnored(path) || wordsOf(heading).some((word) => elsewhere.test(word))) return []
    if (isEmpty(given)) return awaited.test(nameOf(heading)) ? [path] : []
    const whole = unpacked(given)
    // Keycloak keeps each attribute as a list.
    const value = Array.isArray(whole) && whole.length <= 1 ? whole[0] : whole
    if (!isObject(value) || readTime(value) !== undefined) {
      return !isEmpty(value) && isDoubtful([heading, value], fields) ? [path] : []
    }
    const isBanRecord = isSet(value) && wordsOf(heading).some((word) => against.test(word))
    if (isBanRecord || parents.length > 20) return [path]
    // The items of a list, such as identities, are not the user.
    return Array.isArray(whole)
      ? []
      : doubtfulColumns(Object.entries(value), isIgnored, [...parents, heading])
  })
}
