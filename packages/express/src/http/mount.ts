import type { Config } from '@hallpass/core'
import type { Application, Request } from 'express'
import type { Connection } from './connection.ts'
import { isFixedMount } from './fixed-mount.ts'

const plainPath = /^(\/[\w~-][\w.~-]*)*$/

/** Where the router is, as a browser sees it. */
export class Mount {
  private readonly publicPath: string
  private readonly basePath: string | undefined
  private seen: string | undefined
  private declared: (() => string) | undefined
  /** A path that was seen, and that the app's own routers leave a visitor no choice in. */
  private fixed: string | undefined
  /** What `auth.router()` has handed out. */
  readonly routers = new WeakSet<object>()

  constructor(private readonly config: Pick<Config, 'publicUrl' | 'basePath'>) {
    this.publicPath = config.publicUrl ? new URL(config.publicUrl).pathname.replace(/\/$/, '') : ''
    this.basePath = config.basePath === undefined ? undefined : this.outward(config.basePath)
  }

  /** Express tells this only to what is mounted directly on an app. */
  declare(parent: Application, path: unknown): void {
    if (typeof path === 'string')
      this.declared ??= () => `${parent.path()}${path}`.replace(/\/+/g, '/').replace(/\/$/, '')
  }

  /** The mount's path for a request that the router is answering, with no slash at its end. */
  pathFor(req: Request): string {
    if (plainPath.test(req.baseUrl)) this.learn(req)
    const own = req.baseUrl.replace(/^[/\\]+/, '/')
    // A proxy may have taken the start of `basePath` off.
    return this.basePath?.endsWith(own) ? this.basePath : this.outward(own)
  }

  /** The mount's URL. Without `publicUrl` it rests on the Host header. */
  urlFor(req: Request, connection: Connection): string {
    const { publicUrl } = this.config
    const origin = publicUrl
      ? new URL(publicUrl).origin
      : `${connection.secure ? 'https' : 'http'}://${connection.host}`
    return origin + this.pathFor(req)
  }

  /** What the host's own code says. A link carries a secret, so no visitor may have a say in where it leads. */
  get statedPath(): string | undefined {
    const stated = this.declared?.() ?? this.fixed
    return (
      this.basePath ?? (stated !== undefined && plainPath.test(stated) ? this.outward(stated) : undefined)
    )
  }

  /** Whether requests bear `statedPath` out. Express leaves a router around a sub-app out of what it declares. */
  get isCertain(): boolean {
    const { basePath, statedPath, path } = this
    return (
      basePath !== undefined || (statedPath !== undefined && statedPath.toLowerCase() === path?.toLowerCase())
    )
  }

  /** For a guard's redirect. Undefined until the router has been mounted on an app or has answered once. */
  get path(): string | undefined {
    if (this.basePath !== undefined) return this.basePath
    const declared = this.declared?.()
    // With a parameter in the mount path, what was seen is one client's choice.
    const known = declared === undefined || plainPath.test(declared) ? (this.seen ?? declared) : undefined
    return known === undefined ? this.publicPath || undefined : this.outward(known)
  }

  private learn(req: Request): void {
    const { baseUrl } = req
    this.seen ??= baseUrl
    if (this.basePath !== undefined || this.declared || baseUrl === this.fixed) return
    // Express ignores letter case, so a visitor's capitals give way to the usual spelling.
    const isNews = this.fixed === undefined || baseUrl === this.fixed.toLowerCase()
    if (isNews && isFixedMount(req.app, baseUrl, this.routers)) this.fixed = baseUrl
  }

  /** `publicUrl` may name the app or the router, and a proxy may have taken its path off. */
  private outward(path: string): string {
    const { publicPath } = this
    if (`${path}/`.startsWith(`${publicPath}/`)) return path
    return publicPath.endsWith(path) ? publicPath : publicPath + path
  }
}
