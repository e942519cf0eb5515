import { safeNext } from '@hallpass/contract/next-url'
import type { Instance } from '../instance.ts'
import type { SessionRequest } from './bridge.ts'

/** passport redirects to `returnTo` unchecked, so only a URL of this site or a trusted origin is put there. */
function setReturnTo(instance: Instance, req: SessionRequest, url: unknown): void {
  if (typeof url !== 'string' || !req.session) return
  const { publicUrl, trustedOrigins } = instance.core.config
  const { secure, host } = instance.connection(req)
  const origin = publicUrl ? new URL(publicUrl).origin : `${secure ? 'https' : 'http'}://${host}`
  if (safeNext(url, origin, trustedOrigins)) Object.assign(req.session, { returnTo: url })
}

/** Takes `?next=` from a visit to the app's sign-in page. */
export function noteReturnTo(instance: Instance, req: SessionRequest & { originalUrl?: string }): void {
  const [, path, query] = /^([^?]*)\?(.*next=.*)/.exec(req.originalUrl ?? '') ?? []
  if (req.method !== 'GET' || query === undefined) return
  const { loginUrl, reauthUrl } = instance.core.config
  if (![loginUrl, reauthUrl].some((page) => page && new URL(page, 'http://app').pathname === path)) return
  setReturnTo(instance, req, new URLSearchParams(query).get('next'))
}

/** Since 0.6, passport regenerates the session at a sign-in, and only then looks for `returnTo` in it. */
export function keepingReturnTo(instance: Instance, req: SessionRequest, generate: () => void): void {
  const url: unknown = Reflect.get(req.session ?? {}, 'returnTo')
  generate()
  if (req.socket) setReturnTo(instance, req, url)
}
