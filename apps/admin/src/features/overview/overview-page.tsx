import type { Answer } from '@hallpass/client'
import type { OverviewPoint, OverviewRange } from '@hallpass/contract'
import { Link } from 'react-router'
import { useApi } from '../../shell/api.ts'
import { useViewer } from '../../shell/viewer.ts'
import { Select } from '../../ui/field.tsx'
import { useFilters } from '../../ui/filters.ts'
import { Page } from '../../ui/page.tsx'
import { Loaded } from '../../ui/states.tsx'
import { type Column, Table } from '../../ui/table.tsx'
import { TenantFilter } from '../../ui/tenant-filter.tsx'
import { useTimezone } from '../../ui/time.tsx'
import { Plot } from './plot.tsx'
import { Protection, Thefts } from './protection.tsx'
import './overview.css'

const ranges: Record<OverviewRange, string> = { '24h': '24 hours', '7d': '7 days', '30d': '30 days' }

type Row = OverviewPoint & { id: string; label: string }
type Figure = Exclude<keyof OverviewPoint, 'at'>

const titles: Record<Figure, string> = {
  active_sessions: 'Active sessions',
  sign_ins: 'Sign-ins',
  failures: 'Failed sign-ins',
}

const columns: Column<Row>[] = [
  { header: 'From', cell: (row) => row.label },
  ...(Object.keys(titles) as Figure[]).map((key) => ({
    header: titles[key],
    cell: (row: Row) => row[key].toLocaleString('en'),
  })),
]

export function OverviewPage() {
  const [filters, setFilters] = useFilters('range', 'tenant_id')
  const range = Object.hasOwn(ranges, filters.range) ? (filters.range as OverviewRange) : '24h'
  const query = { range, tenant_id: filters.tenant_id || undefined }
  const overview = useApi('GET /v2/admin/overview', { query }, { keepPrevious: true, poll: 15_000 })

  const choices = (
    <>
      <TenantFilter value={filters.tenant_id} onChange={(tenant_id) => setFilters({ tenant_id })} />
      <Select
        label="Period"
        hideLabel
        value={range}
        onChange={(event) => setFilters({ range: event.target.value })}
      >
        {Object.entries(ranges).map(([value, name]) => (
          <option key={value} value={value}>
            Last {name}
          </option>
        ))}
      </Select>
    </>
  )
  return (
    <Page title="Overview" description="Who is signed in, and who has been trying." actions={choices}>
      <Loaded query={overview}>
        {(figures) => <Figures {...figures} period={ranges[range]} tenantId={filters.tenant_id} />}
      </Loaded>
    </Page>
  )
}

function Figures({
  points,
  protection,
  period,
  tenantId,
}: Answer<'GET /v2/admin/overview'> & {
  period: string
  tenantId: string
}) {
  const { can } = useViewer()
  const timeZone = useTimezone()
  const format = new Intl.DateTimeFormat(undefined, {
    month: 'short',
    day: 'numeric',
    hour: 'numeric',
    minute: '2-digit',
    timeZone,
  })
  const rows = points.map((point) => ({ ...point, id: point.at, label: format.format(new Date(point.at)) }))
  const series = (key: Figure) => ({
    title: titles[key],
    points: rows.map((row) => ({ label: row.label, value: row[key] })),
  })
  const total = (key: Figure) => ({
    label: `in ${period}`,
    value: rows.reduce((sum, row) => sum + row[key], 0),
  })
  const tenant: Record<string, string> = tenantId ? { tenant_id: tenantId } : {}
  const events = (action: string, text: string) =>
    can('audit:read') && (
      <Link to={`/admin/audit?${new URLSearchParams({ action, since: points[0]?.at ?? '', ...tenant })}`}>
        {text}
      </Link>
    )

  return (
    <>
      {protection && (
        <Thefts counts={protection} period={period} link={events('session.theft_detected', 'See thefts')} />
      )}
      <div className="plots">
        <Plot
          {...series('active_sessions')}
          shape="line"
          tone="accent"
          headline={{ label: 'now', value: rows.at(-1)?.active_sessions ?? 0 }}
          link={
            <Link to={{ pathname: '/admin/sessions', search: `?${new URLSearchParams(tenant)}` }}>
              See sessions
            </Link>
          }
        />
        <Plot
          {...series('sign_ins')}
          shape="bars"
          tone="accent"
          headline={total('sign_ins')}
          link={events('session.create', 'See sign-ins')}
        />
        <Plot
          {...series('failures')}
          shape="bars"
          tone="danger"
          headline={total('failures')}
          link={events('login.failure', 'See failures')}
        />
      </div>
      <details className="plot-figures">
        <summary>Show the figures as a table</summary>
        <Table label="Figures" rows={[...rows].reverse()} columns={columns} />
      </details>
      {protection && <Protection counts={protection} search={`?${new URLSearchParams(tenant)}`} />}
    </>
  )
}
