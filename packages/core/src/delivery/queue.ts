import { type Queryable, queryOne } from '../database/database.ts'
import { epochMs, jsonb, type Sql, sql } from '../database/sql.ts'
import type { NamedAuditEvent } from '../events/event.ts'
import { auditColumns } from '../events/record.ts'
import type { Answer, Declared, Delivery } from './receiver.ts'
import { pauseAfter, pauses } from './retries.ts'
import { isStoredFor } from './subscriptions.ts'

/** How long a dead node keeps what it had claimed. A live one renews its claims, between two commit-waits. */
const claimEnd = sql`(
  select clock_timestamp() + interval '15 seconds' + 2 * lease_ceiling_ms * interval '1 millisecond'
  from hallpass.installation)`

export interface Survey {
  /** The declared subscriptions that are stored as this node needs them. */
  present: string[]
  /** Whether there is any that every node serves. */
  hasShared: boolean
  /** For each with something pending, the milliseconds until the first is due. */
  pending: [id: string, dueInMs: number][]
}

/** The one statement that a node repeats while something is subscribed. */
export function survey(db: Queryable, declared: Declared[], sharedKinds: string[]): Promise<Survey> {
  return queryOne(
    db,
    sql`
      select coalesce(json_agg(id) filter (where ${isStoredFor(declared)}), '[]') as present,
        coalesce(bool_or(not declared), false) as "hasShared",
        coalesce(
          json_agg(json_build_array(id, ${epochMs(sql`due_at - now()`)})) filter (where due_at is not null), '[]'
        ) as pending
      from hallpass.subscriptions s,
        lateral (select min(due_at) as due_at from hallpass.deliveries where subscription_id = s.id) first
      where s.enabled and (s.id = any(${declared.map(({ id }) => id)}::text[]) or not s.declared and s.kind = any(${sharedKinds}::text[]))`,
  )
}

/** As the audit log would give it to an admin of the subscription's tenant. */
const nameOf = (userId: Sql) => sql`(
  select coalesce(u.username, u.email) from hallpass.users u
  where u.id = ${userId} and u.tenant_id = coalesce(s.tenant_id, u.tenant_id))`

export interface Wanted {
  id: string
  room: number
  /** Where this node can handle only these, it leaves the subscription's other actions to the nodes that asked for them. */
  actions?: readonly string[]
}

/** Takes up to so many due deliveries of each subscription, which no other node then sees as due. */
export async function claim(tx: Queryable, wanted: Wanted[]): Promise<Delivery[]> {
  const rows = await tx.query<Omit<Delivery, 'event'> & NamedAuditEvent>(sql`
    with claimed as (
      update hallpass.deliveries set due_at = ${claimEnd}
      where ctid = any(array(
        select due.ctid
        from jsonb_to_recordset(${jsonb(wanted)}) wanted (id text, room int, actions text[]), lateral (
          select ctid from hallpass.deliveries
          where subscription_id = wanted.id and due_at <= now() and (
            wanted.actions is null or wanted.actions && array[action, '*']
            or not (select actions from hallpass.subscriptions where id = wanted.id) && array[action, '*'])
          order by due_at limit wanted.room
          for update skip locked
        ) due
      ))
      returning *
    )
    select s.id as "subscriptionId", s.kind, s.settings, e.attempts + 1 as attempt, ${auditColumns},
      ${nameOf(sql`e.actor_id`)} as "actorName", ${nameOf(sql`e.target_user_id`)} as "targetName"
    from claimed e join hallpass.subscriptions s on s.id = e.subscription_id and s.enabled
    order by e.at, e.id`)
  return rows.map(({ subscriptionId, kind, settings, attempt, ...event }) => ({
    subscriptionId,
    kind,
    settings,
    attempt,
    event,
  }))
}

const keyOf = ({ subscriptionId, event }: Delivery) => ({ subscription_id: subscriptionId, id: event.id })

/** The lateral lookup keeps the plan on the primary key, whatever the statistics say of a table that swings in size. */
const located = (rows: object[], columns: Sql) => sql`(
  select given.*, found.ctid as place
  from jsonb_to_recordset(${jsonb(rows)}) given (subscription_id text, id text ${columns}), lateral (
    select ctid, due_at from hallpass.deliveries
    where subscription_id = given.subscription_id and id = given.id
    for update
  ) found
  where found.due_at is not null)`

/** Moves the end of a claim on, or with `now` gives the deliveries back untried. */
export async function setDue(db: Queryable, deliveries: Delivery[], when: 'later' | 'now'): Promise<void> {
  if (deliveries.length === 0) return
  await db.query(sql`
    update hallpass.deliveries set due_at = ${when === 'now' ? sql`now()` : claimEnd}
    where ctid = any(array(select place from ${located(deliveries.map(keyOf), sql``)} held))`)
}

export interface Attempt {
  delivery: Delivery
  answer: Answer
  at: Date
  ms: number
}

/** Records attempts. Only a webhook has a page that shows what was delivered, so the others' rows go. */
export async function settle(db: Queryable, attempts: Attempt[]): Promise<void> {
  if (attempts.length === 0) return
  const rows = attempts.map(({ delivery, answer, at, ms }) => ({
    ...keyOf(delivery),
    ok: answer.ok,
    goes: answer.ok && delivery.kind !== 'webhook',
    pause: pauseAfter(delivery.attempt, answer),
    answer: [
      {
        at,
        duration_ms: ms,
        status: answer.status ?? null,
        text: answer.text?.slice(0, 500) ?? '',
        private: answer.isPrivate,
      },
    ],
  }))
  await db.query(sql`
    with tried as ${located(rows, sql`, ok boolean, goes boolean, pause float8, answer jsonb`)},
    gone as (delete from hallpass.deliveries where ctid = any(array(select place from tried where goes)))
    update hallpass.deliveries d
    set attempts = attempts + 1, delivered = ok, due_at = now() + make_interval(secs => pause),
      answers = case when jsonb_array_length(answers) > ${pauses.length}::int then answers - 0 else answers end
        || case when stripped then jsonb_set(answer, '{0,text}', '""') else answer end
    from tried
    where d.ctid = any(array(select place from tried where not goes)) and d.ctid = place`)
}
