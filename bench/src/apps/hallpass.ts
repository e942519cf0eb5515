import { pathToFileURL } from 'node:url'
import type { Hallpass } from '@hallpass/express'
import type { Express } from 'express'
import { type HallpassSpec, sampleId } from './spec.ts'

export async function openHallpass({ entry, options }: HallpassSpec): Promise<Hallpass> {
  const built: typeof import('@hallpass/express') = await import(pathToFileURL(entry).href)
  const auth = built.createHallpass(options)
  await auth.ready
  return auth
}

export async function mountHallpass(
  app: Express,
  spec: HallpassSpec & { guarded?: boolean },
): Promise<Hallpass> {
  const auth = await openHallpass(spec)
  app.use(auth.middleware())
  if (spec.guarded === false) app.get('/me', (req, res) => res.json({ id: req.auth?.user.id ?? sampleId }))
  else app.get('/me', auth.require(), (req, res) => res.json({ id: auth.get(req).user.id }))
  app.use('/auth', auth.router())
  app.post('/sign-in/:id', async (req, res) => {
    await auth.signIn(req, res, req.params.id)
    res.end()
  })
  app.post('/sign-out', async (req, res) => {
    await auth.signOut(req, res)
    res.end()
  })
  return auth
}
