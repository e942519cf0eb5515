import type { ActivityJson } from '@hallpass/contract'
import { ScrollText } from 'lucide-react'
import { useApi } from '../../shell/api.ts'
import { language, t } from '../../ui/language.ts'
import { List, ListItem, Section } from '../../ui/page.tsx'
import { Paging, useCursor } from '../../ui/paging.tsx'
import { Empty, Loaded } from '../../ui/states.tsx'
import { Time } from '../../ui/time.tsx'
import { eventSummary, eventTitle, isAlarming } from './event-wording.ts'
import './audit.css'

function titleOf(event: ActivityJson): string {
  const { find, rewords } = language.get()
  return (
    find(`activity.${event.action}`) ?? (rewords('activity.other') ? t('activity.other') : eventTitle(event))
  )
}

function describe(event: ActivityJson): string {
  if (event.details.impersonation)
    return event.action === 'session.impersonate' ? '' : t('activity.whileViewed')
  return [
    eventSummary(event),
    event.location,
    event.ip_address,
    event.by === 'other' && t('activity.byAdmin'),
  ]
    .filter(Boolean)
    .join(' · ')
}

export function MyActivity() {
  const query = { cursor: useCursor('activity'), limit: 8 }
  const list = useApi('GET /v2/auth/activity', { query }, { poll: true, keepPrevious: true })
  return (
    <Section title={t('activity.title')} description={t('activity.description')}>
      <Loaded query={list}>
        {({ events }) =>
          events.length > 0 ? (
            <List>
              {events.map((event) => (
                <ListItem
                  key={event.id}
                  title={<span data-alarming={isAlarming(event)}>{titleOf(event)}</span>}
                  actions={<Time value={event.at} />}
                >
                  {describe(event)}
                </ListItem>
              ))}
            </List>
          ) : (
            <Empty icon={ScrollText} title={t('activity.empty')} />
          )
        }
      </Loaded>
      <Paging param="activity" next={list.data?.next_cursor ?? null} busy={list.isPlaceholderData} />
    </Section>
  )
}
