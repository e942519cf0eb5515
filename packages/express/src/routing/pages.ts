import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { HallpassError } from '@hallpass/contract'
import { forgotPath, isPagePath, signUpPath } from '@hallpass/contract/page-paths'
import { keepExternal, offersRecovery } from '@hallpass/core'
import escapeHtml from 'escape-html'
import express, { type Request, type RequestHandler, type Response } from 'express'
import { redirect } from '../http/navigation.ts'
import { imageSource } from '../http/page-brand.ts'
import { asRefusal, sendRefusal } from '../http/refusal.ts'
import { httpsUrl, lacksTls, tlsRequired } from '../http/tls.ts'
import type { Instance } from '../instance.ts'
import { dressPage } from './dress-page.ts'
import { securityHeadersWith } from './security-headers.ts'

/** Beside our own build, and in the workspace when run from source. An app's CommonJS bundle has no URL. */
function pagesDirectory(): string | undefined {
  if (!import.meta.url) return undefined
  const here = dirname(fileURLToPath(import.meta.url))
  const bundled = join(here, 'admin')
  return existsSync(bundled) ? bundled : join(here, '../../../../apps/admin/dist')
}

export function serveAssets(): RequestHandler {
  const directory = pagesDirectory()
  if (directory === undefined) return (_req, _res, next) => next()
  const files = express.static(join(directory, 'assets'), {
    immutable: true,
    maxAge: '1y',
    index: false,
    redirect: false,
    setHeaders(res, path) {
      res.vary('Accept-Encoding').set('X-Content-Type-Options', 'nosniff')
      const [, type] = /\.(js|css)\.gz$/.exec(path) ?? []
      if (type) res.type(type).set('Content-Encoding', 'gzip')
    },
  })
  return (req, res, next) => {
    const { url } = req
    // The build writes a compressed copy beside each script and style sheet.
    if (/\.(js|css)$/.test(url) && req.acceptsEncodings('gzip')) req.url = `${url}.gz`
    files(req, res, (error) => {
      req.url = url
      next(error)
    })
  }
}

export function servePages(instance: Instance): RequestHandler {
  const { core } = instance
  const directory = pagesDirectory()
  const { logo } = core.config.brand
  const securityHeaders = securityHeadersWith(...(logo ? [imageSource(logo)] : []))
  const offered = [
    ...(offersRecovery(core) ? [forgotPath] : []),
    ...(core.config.signUp?.enabled ? [signUpPath] : []),
  ]

  async function serve(req: Request, res: Response): Promise<void> {
    const connection = instance.connection(req)
    if (lacksTls(core.config, connection)) {
      const secure = httpsUrl(core.config, connection)
      if (secure === undefined) throw tlsRequired()
      return redirect(res, secure, 308)
    }
    const html = directory && (await readFile(join(directory, 'index.html'), 'utf8').catch(() => undefined))
    if (!html) throw new HallpassError('internal_error', `The pages are missing. ${keepExternal}`)
    const base = `<base href="${escapeHtml(instance.mount.pathFor(req))}/">`
    const page = await dressPage(html, core.config, req)
    res.writeHead(200, { 'Content-Type': 'text/html; charset=utf-8', 'Cache-Control': 'no-store' })
    res.end(page.replace('<head>', () => `<head>${base}`))
  }

  return (req, res, next) => {
    if ((req.method !== 'GET' && req.method !== 'HEAD') || !isPagePath(req.path, core.config.users, offered))
      return next()
    securityHeaders(req, res, () =>
      serve(req, res).catch((error) => sendRefusal(core, res, asRefusal(core, error))),
    )
  }
}
