import type { ProviderCheck, ProviderJson } from '@hallpass/contract'
import { useMutation } from '@tanstack/react-query'
import { api } from '../../shell/api.ts'
import { Badge, type Tone } from '../../ui/badge.tsx'
import { Button } from '../../ui/button.tsx'
import { describeError } from '../../ui/errors.ts'
import { Notice } from '../../ui/notice.tsx'
import { List, ListItem, Section } from '../../ui/page.tsx'

const statuses: Record<ProviderCheck['status'], { label: string; tone: Tone }> = {
  passed: { label: 'Passed', tone: 'success' },
  warning: { label: 'Warning', tone: 'warning' },
  failed: { label: 'Failed', tone: 'danger' },
}

export function TestSection({ provider: { id } }: { provider: ProviderJson }) {
  const { mutate, data, error, isPending } = useMutation({
    mutationFn: () => api('POST /v2/admin/providers/{id}/test', { params: { id } }),
  })
  return (
    <Section
      title="Test"
      description="Checks what is saved against the provider. Nobody is signed in."
      actions={
        <Button busy={isPending} onClick={() => mutate()}>
          Run test
        </Button>
      }
    >
      {error && <Notice tone="danger">{describeError(error)}</Notice>}
      {data && (
        <>
          <Notice tone={data.ok ? 'success' : 'danger'}>
            {data.ok ? 'No check failed.' : 'Signing in will not work as it should.'}
          </Notice>
          <List>
            {data.checks.map(({ name, status, message }) => (
              <ListItem
                key={name}
                title={name}
                actions={<Badge tone={statuses[status].tone}>{statuses[status].label}</Badge>}
              >
                {message}
              </ListItem>
            ))}
          </List>
        </>
      )}
    </Section>
  )
}
