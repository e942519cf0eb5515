import type { overviewRoutes } from '@hallpass/contract'
import { getOverview } from '@hallpass/core'
import type { Handlers } from '../routing/call.ts'
import { toWire } from '../wire.ts'

export const overviewHandlers: Handlers<typeof overviewRoutes> = {
  async 'GET /v2/admin/overview'({ core, viewer, query }) {
    const { step, points, protection } = await getOverview(core, viewer, {
      range: query.range,
      tenantId: query.tenant_id,
    })
    return { step, points: points.map(toWire), protection: toWire(protection) }
  },
}
