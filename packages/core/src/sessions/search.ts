import { type Queryable, queryOne } from '../database/database.ts'
import { amongGrams, hasGrams, narrowedBy } from '../database/grams.ts'
import { containing, join, type Sql, sql } from '../database/sql.ts'
import { userMentions, userMentionsByIndex } from '../users/search.ts'
import { normalizeRange } from './address.ts'
import { clientHash, clientText } from './clients.ts'

/** Something of a session's that is searched, and that many sessions share. */
interface Field {
  /** SQL over `s`, which has an index. */
  key: Sql
  type: Sql
  /** SQL over `s`: whether it mentions the text. */
  test: Sql
  /** The same, where it will be put to only a few sessions. */
  testOfFew?: Sql
  /** Selects the keys that mention the text, without reading every session. */
  keys: Sql
}

/** Past this, matches are so common that reading the newest sessions fills a page sooner. */
const mostKeys = 1000

const addressCharacters = /^[\da-f:.]*$/

/** A text with a slash is a CIDR range, if it reads as one. Any other is part of an address. */
function inAddress(column: Sql, text: string): { range: string | null; test: Sql } {
  const range = text.includes('/') ? normalizeRange(text) : null
  return {
    range,
    test: range ? sql`${column} <<= ${range}::inet` : sql`host(${column}) like ${containing(text)}`,
  }
}

function address(part: string): Field {
  const text = part.toLowerCase()
  const { range, test } = inAddress(sql`s.ip_address`, text)
  const keys = sql`select host(s.ip_address) from hallpass.sessions s where ${range ? test : addressesWith(text, test)}`
  return { key: sql`s.ip_address`, type: sql`inet`, test, keys }
}

/** SQL over `s`: the text is part of its latest address. Letters alone are taken for a name, which saves a scan. */
export function lastAddressMentions(part: string): Sql | undefined {
  const text = part.trim().toLowerCase()
  const { range, test } = inAddress(sql`s.last_ip`, text)
  return range || (addressCharacters.test(text) && !/^[a-f]*$/.test(text)) ? test : undefined
}

/** The same as a test of `last_ip`, for a large table: it first finds the addresses, among sessions that have moved. */
export function lastAddressByIndex(db: Queryable, test: Sql): Promise<Sql> {
  const keys = sql`select host(s.last_ip) from hallpass.sessions s where s.last_ip is not null and ${test}`
  return byIndex(db, { key: sql`s.last_ip`, type: sql`inet`, test, keys })
}

function addressesWith(text: string, test: Sql): Sql {
  if (!addressCharacters.test(text)) return sql`false`
  if (hasGrams(text))
    return narrowedBy(amongGrams(sql`hallpass.grams(host(s.ip_address))`, sql`${text}`), test)
  // A shorter text is common enough to be found by reading, except in a family that cannot have it.
  const inIpv4 = /^[\d.]*$/.test(text) && text.split('.').every((octet) => Number(octet) < 256)
  return sql`${test} and s.ip_address >= ${inIpv4 ? '0.0.0.0' : '::'}::inet order by s.ip_address`
}

/** Chrome's header says Safari, Edge's says Chrome and Android's says Linux, so these are sought in the label alone. */
const borrowedNames = /^(safari|chrome|linux)$/i

function client(part: string): Field {
  const matches = (text: Sql) =>
    sql`${borrowedNames.test(part) ? sql`split_part(${text}, chr(10), 1)` : text} ilike ${containing(part)}`
  const keys = sql`select hash from hallpass.clients where ${matches(sql`text`)}`
  return { key: clientHash, type: sql`bigint`, test: matches(clientText), keys }
}

function device(part: string): Field {
  const test = sql`s.device_name ilike ${containing(part)}`
  const where = hasGrams(part)
    ? narrowedBy(amongGrams(sql`hallpass.grams(lower(s.device_name))`, sql`lower(${part})`), test)
    : test
  const keys = sql`select s.device_name from hallpass.sessions s where s.device_name is not null and ${where}`
  return { key: sql`s.device_name`, type: sql`text`, test, keys }
}

function user(text: string): Field {
  const owner = sql`select from hallpass.users u where u.id = s.user_id and ${userMentions(text)}`
  return {
    key: sql`s.user_id`,
    type: sql`text`,
    test: sql`exists (${owner})`,
    // "offset 0" looks up each session's user, where the planner would first read them all.
    testOfFew: sql`exists (${owner} offset 0)`,
    keys: sql`select u.id from hallpass.users u where ${userMentionsByIndex(text)}`,
  }
}

// The user comes last, since that test reads another table.
const fieldsFor = (text: string) => [
  address(text.trim()),
  client(text.trim()),
  device(text.trim()),
  user(text),
]

/** SQL over `s`: the text is part of its user's name or email, its client, its device's name or its address. */
export function mentions(text: string): Sql {
  return join(
    fieldsFor(text).map(({ test }) => test),
    ' or ',
  )
}

async function byIndex(db: Queryable, { key, type, test, testOfFew = test, keys }: Field): Promise<Sql> {
  const listing = sql`select array(${keys} limit ${mostKeys + 1})::text[] as found`
  const { found } = await queryOne<{ found: string[] }>(db, listing)
  // An empty list would still have its key computed for every row that is read.
  if (found.length === 0) return sql`false`
  // The planner takes any `like` for rare, and would read the whole table. Of `coalesce` it expects half.
  return found.length > mostKeys
    ? sql`coalesce(${testOfFew}, false)`
    : sql`${key} = any(${found}::text[]::${type}[])`
}

/** The same as `mentions`, for a large table: it first finds the users, clients, devices and addresses that match. */
export async function mentionsByIndex(db: Queryable, text: string): Promise<Sql> {
  return join(await Promise.all(fieldsFor(text).map((field) => byIndex(db, field))), ' or ')
}
