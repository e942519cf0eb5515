import type { Application } from 'express'

interface Match {
  path?: string
  params?: object
}

/** What Express keeps for each `use`. Older versions leave a match on the layer, and read it only straight afterwards. */
interface Layer extends Match {
  handle: { stack?: unknown }
  match?(path: string): boolean | Match
}

function leadsTo(routers: WeakSet<object>, stack: unknown, path: string): boolean {
  if (!Array.isArray(stack)) return false
  return stack.some((layer: Layer) => {
    const isOurs = routers.has(layer.handle)
    if (!isOurs && !layer.handle.stack) return false
    const result = layer.match?.(path || '/')
    const match = result === true ? layer : result
    if (!match || Object.keys(match.params ?? {}).length > 0) return false
    const rest = path.slice(match.path?.replace(/\/$/, '').length)
    return isOurs ? rest === '' : leadsTo(routers, layer.handle.stack, rest)
  })
}

/**
 * Whether the app's routers lead to one of ours by this path with no parameter or pattern on the way. Express may keep no
 * paths to read, so a pattern shows itself by also matching a path that differs in one character. In doubt, false.
 */
export function isFixedMount(app: Application, baseUrl: string, routers: WeakSet<object>): boolean {
  const prefix = app.path().replace(/\/+/g, '/').replace(/\/$/, '')
  if (!baseUrl.toLowerCase().startsWith(prefix.toLowerCase())) return false
  const path = baseUrl.slice(prefix.length)
  // Express 4 throws on `app.router`.
  const { stack } = Reflect.get(app, '_router') ?? app.router
  const isOpenAt = (char: string, at: number) =>
    [...'ab01'].some(
      (other) =>
        other !== char.toLowerCase() &&
        leadsTo(routers, stack, path.slice(0, at) + other + path.slice(at + 1)),
    )
  return leadsTo(routers, stack, path) && ![...path].some(isOpenAt)
}
