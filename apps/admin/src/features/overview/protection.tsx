import type { Answer } from '@hallpass/client'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { useViewer } from '../../shell/viewer.ts'
import { Notice } from '../../ui/notice.tsx'
import { Facts, Section } from '../../ui/page.tsx'
import { count } from '../../ui/wording.ts'

type Counts = Answer<'GET /v2/admin/overview'>['protection']

export function Thefts({
  counts: { thefts },
  period,
  link,
}: {
  counts: Counts
  period: string
  link: ReactNode
}) {
  if (thefts === 0) return null
  return (
    <Notice tone="danger">
      {count(thefts, 'session')} ended in the last {period} because a stolen cookie was used. {link}
    </Notice>
  )
}

export function Protection({ counts, search }: { counts: Counts; search: string }) {
  const { can } = useViewer()
  const { cookie_sessions: all, device, rotating } = counts
  const figure = (value: number) => value.toLocaleString('en')
  return (
    <Section
      title="Protection against stolen cookies"
      actions={can('tenants:read') && <Link to={{ pathname: '/admin/settings', search }}>See settings</Link>}
    >
      <Facts
        items={{
          // Rounded down, so that 100% means all.
          Protected: `${Math.floor((100 * (device + rotating)) / (all || 1))}% of ${count(all, 'browser session')}`,
          'Device-bound': figure(device),
          'Rotating cookie': figure(rotating),
          'Not protected': figure(all - device - rotating),
        }}
      />
    </Section>
  )
}
