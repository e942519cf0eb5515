import { readFileSync } from 'node:fs'
import type { Express, Request } from 'express'
import { type SpecOf, sampleId } from './spec.ts'

type WithUser = Pick<Request, 'headers'> & { auth?: { user: { id: string } } | null }

/** The end of a credential, so that a long header costs the floor no more than a short one. */
const keyOf = (header: string) => header.slice(-32)

/** The least that any middleware and guard could do: one map lookup, and `req.auth`. */
export function mountFloor(app: Express, { file, guarded }: SpecOf<'floor'>): void {
  const lines = guarded ? readFileSync(file, 'latin1').trimEnd().split('\n') : []
  const users = new Map(lines.map((line) => [keyOf(line), { user: { id: sampleId } }]))
  app.use((req: WithUser, _res, next) => {
    const { authorization, cookie } = req.headers
    req.auth = users.get(keyOf(authorization ?? cookie ?? '')) ?? null
    next()
  })
  if (!guarded) return void app.get('/me', (req, res) => res.json({ id: req.auth?.user.id ?? sampleId }))
  app.get(
    '/me',
    (req, res, next) => (req.auth ? next() : res.sendStatus(401)),
    (req, res) => res.json({ id: req.auth?.user.id }),
  )
}
