import { seconds, sql } from '../database/sql.ts'
import type { Feature, SessionCore } from '../sessions/feature.ts'
import { eventsOf, stripEvents } from './personal-data.ts'

export function createAudit(core: Pick<SessionCore, 'db' | 'config'>): Feature {
  return {
    personalData: {
      tables: ['audit_events'],
      export: async (viewer, userId) => ({ events: await eventsOf(core.db, viewer, userId) }),
      erase: stripEvents,
    },
    chores: [() => pruneAuditEvents(core)],
  }
}

async function pruneAuditEvents({ db, config }: Pick<SessionCore, 'db' | 'config'>): Promise<boolean> {
  const batch = 5000
  const deleted = await db.query(sql`
    delete from hallpass.audit_events
    where id = any(array(
      select id from hallpass.audit_events
      where at < now() - ${seconds(config.retention.audit)}
      order by at limit ${batch}
    ))
    returning true`)
  return deleted.length === batch
}
