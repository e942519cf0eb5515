import type { Answer } from '@hallpass/client'
import { HallpassError, invalidField } from '@hallpass/contract/errors'
import { useState } from 'react'
import { api } from '../../shell/api.ts'
import { findUserIds } from '../../shell/find-user.ts'
import { useSeveralTenants, useTenants } from '../../shell/tenants.ts'
import { useViewer } from '../../shell/viewer.ts'
import { Button } from '../../ui/button.tsx'
import { Confirm, Dialog } from '../../ui/dialog.tsx'
import { Checkbox, Field, FieldGroup, Select } from '../../ui/field.tsx'
import { Form, type FormValues } from '../../ui/form.tsx'
import { Notice } from '../../ui/notice.tsx'
import { TenantOptions } from '../../ui/tenant-options.tsx'
import { useTimezone } from '../../ui/time.tsx'
import { fromLocalInput } from '../../ui/time-format.ts'
import { toast } from '../../ui/toast.tsx'
import { count } from '../../ui/wording.ts'
import { type BulkRequest, BulkSummary } from './bulk-summary.tsx'
import { cannotSearch, describeRevoked, methodName, methods } from './session-wording.ts'
import type { Searched } from './use-searched-sessions.ts'

interface BulkRevokeProps {
  /** With `q` the text is a part. With `search` it means what the list read it as, which is `searched`. */
  initial: { q?: string; search?: string; searched?: Searched; user_id?: string; tenant_id?: string }
  onClose(): void
}

/** For an incident: ends what matches a filter, or everyone else's sessions, and shows the count first. */
export function BulkRevoke({ initial, onClose }: BulkRevokeProps) {
  const viewer = useViewer()
  const timezone = useTimezone()
  const [everyone, setEveryone] = useState(false)
  const [counted, setCounted] = useState<{
    request: BulkRequest
    matches: number
    sample: Answer<'GET /v2/admin/sessions'>
  }>()
  const tenants = useTenants()
  const severalTenants = useSeveralTenants()

  async function readSearch(search: string): Promise<Searched> {
    if (initial.q) return { q: search }
    if (search === initial.search && initial.searched) return initial.searched
    const { searched } = await api('GET /v2/admin/sessions', { query: { search, limit: 1 } })
    if (!searched) throw invalidField('filter.q', cannotSearch)
    return searched
  }

  async function readFilter(form: FormValues): Promise<BulkRequest> {
    const read = (name: string) => form.text(`filter.${name}`).trim() || undefined
    const user = read('user_id')
    const tenant_id = read('tenant_id')
    const filter = {
      user_id: user && viewer.can('users:read') ? await findUser(user, tenant_id) : user,
      tenant_id,
      ip: read('ip'),
      method: read('method'),
      created_before: fromLocalInput(form.text('filter.created_before'), timezone),
    }
    const text = read('q')
    if (!text && !Object.values(filter).some(Boolean))
      throw new HallpassError('invalid_request', 'Fill in at least one field.')
    const sought = text ? await readSearch(text) : {}
    if (sought.ip && filter.ip) throw invalidField('filter.q', 'Give the address in one field only')
    const include_last_ip = filter.ip || sought.ip || sought.q ? true : undefined
    return { filter: { ...filter, ...sought, include_last_ip }, keep_current: form.checked('keep_current') }
  }

  async function countMatches(form: FormValues) {
    setCounted(undefined)
    const target = everyone ? readEveryone(form) : await readFilter(form)
    const request = { ...target, reason: form.text('reason').trim() || undefined }
    const body = { ...request, dry_run: true }
    const dryRun = await api('POST /v2/admin/sessions/revoke', { body }).catch(blameFilterField)
    const sample = await api('GET /v2/admin/sessions', { query: { ...request.filter, limit: 200 } })
    setCounted({ request, matches: dryRun.count, sample })
  }

  return (
    <Dialog
      title="Bulk revoke"
      description="You will see how many sessions match before any is ended."
      wide
      onClose={onClose}
    >
      <Form
        submitLabel="Count sessions"
        actions={<Button onClick={onClose}>Cancel</Button>}
        onSubmit={countMatches}
      >
        <FieldGroup label="Which sessions">
          <Checkbox
            type="radio"
            name="target"
            label="Those that match every field I fill in"
            checked={!everyone}
            onChange={() => setEveryone(false)}
          />
          <Checkbox
            type="radio"
            name="target"
            label="Everyone but me"
            checked={everyone}
            onChange={() => setEveryone(true)}
          />
        </FieldGroup>
        {(tenants.length > 1 || initial.tenant_id) && (
          <Select label="Tenant" name="filter.tenant_id" defaultValue={initial.tenant_id}>
            <option value="">All tenants</option>
            <TenantOptions chosen={initial.tenant_id} />
          </Select>
        )}
        {!everyone && <FilterFields initial={initial} />}
        <Field label="Reason" name="reason" hint="Optional. It is kept in the audit log." maxLength={200} />
        {counted?.matches === 0 && <Notice>No active session matched.</Notice>}
      </Form>
      {counted && counted.matches > 0 && (
        <Confirm
          title={`Revoke ${count(counted.matches, 'session')}?`}
          description={
            counted.request.all
              ? `Every session${severalTenants ? ' in every tenant that you manage' : ''} ends at once, except the one that you are using.`
              : `Every session that matches ends at once, ${counted.request.keep_current ? 'except the one that you are using' : 'yours too if it matches'}.`
          }
          submitLabel={`Revoke ${count(counted.matches, 'session')}`}
          onClose={() => setCounted(undefined)}
          onSubmit={async () => {
            const result = await api('POST /v2/admin/sessions/revoke', { body: counted.request })
            toast(...describeRevoked(result.count, counted.matches))
            onClose()
          }}
        >
          <BulkSummary {...counted} />
          <p className="muted small">A matching session that begins after this count ends too.</p>
        </Confirm>
      )}
    </Dialog>
  )
}

function readEveryone(form: FormValues): BulkRequest {
  const tenant_id = form.text('filter.tenant_id')
  return { ...(tenant_id ? { filter: { tenant_id } } : { all: true }), keep_current: true }
}

/** The server names a bad address `ip`, as it does for the list. */
function blameFilterField(error: unknown): never {
  const [field] = (error instanceof HallpassError && error.details.fields) || []
  throw field?.path === 'ip' ? invalidField('filter.ip', field.message) : error
}

/** The id of the one user with this id, username or email. */
async function findUser(text: string, tenant_id: string | undefined): Promise<string> {
  const [id, another] = await findUserIds(text, tenant_id)
  if (!id) throw invalidField('filter.user_id', 'No user has this name, email or id')
  if (another) throw invalidField('filter.user_id', 'Several users match. Choose a tenant, or give an id')
  return id
}

function FilterFields({ initial }: Pick<BulkRevokeProps, 'initial'>) {
  const viewer = useViewer()
  const timezone = useTimezone()
  return (
    <>
      <div className="columns">
        <Field
          label="User"
          name="filter.user_id"
          placeholder={viewer.can('users:read') ? 'Username, email or id' : 'User id'}
          defaultValue={initial.user_id}
          autoComplete="off"
        />
        <Field
          label="IP address or range"
          name="filter.ip"
          placeholder="203.0.113.0/24"
          hint="A session's first or latest."
        />
        <Field
          label={initial.q ? 'Client, user or IP contains' : 'Search'}
          hint={!initial.q && 'A whole name, address or id means that one.'}
          name="filter.q"
          placeholder="Firefox"
          defaultValue={initial.q ?? initial.search}
        />
        <Select label="Sign-in method" name="filter.method">
          <option value="">Any</option>
          {methods.map((method) => (
            <option key={method} value={method}>
              {methodName(method)}
            </option>
          ))}
        </Select>
        <Field
          label="Created before"
          name="filter.created_before"
          type="datetime-local"
          hint={timezone && `In ${timezone}`}
        />
      </div>
      <Checkbox label="Keep the session that I am using" name="keep_current" defaultChecked />
    </>
  )
}
