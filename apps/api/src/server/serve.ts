import type { RequestListener } from 'node:http'
import { Core, setupToken } from '@hallpass/core'
import { dataDirectory, type Settings } from '../settings/load.ts'
import type { Values } from '../settings/schema.ts'
import { acceptTasks } from '../tasks/control.ts'
import { createApp } from './app.ts'
import { readCertificate } from './certificate.ts'
import { type Listener, listen } from './listener.ts'
import { createLogger } from './logger.ts'

/** Runs until SIGTERM or SIGINT. `onReady` is called once the database is set up. */
export async function serve(settings: Settings, onReady?: (core: Core, url: string) => Promise<void>) {
  const { values } = settings
  const logger = createLogger(values)
  for (const warning of settings.warnings) logger.warn(warning)
  const certificate = readCertificate(values)
  const stopSignal = nextStopSignal()
  const { options, policySources } = settings
  const core = new Core({ ...options, logger }, { printsSetupLink: true, policySources })
  const listeners: Listener[] = []
  let stopTasks = () => {}

  try {
    const metrics = await metricsFor(core, values)
    const { HOST: host, PORT: port, METRICS_PORT } = values
    const app = createApp(core, values, METRICS_PORT === undefined ? metrics : undefined)
    const main = await listen(app, { host, port, certificate })
    listeners.push(main)
    logger.info({ url: main.url }, `Listening on ${main.url}`)
    if (certificate) process.on('SIGHUP', () => reloadCertificate(main, values, core))

    if (metrics && METRICS_PORT !== undefined) {
      const own = await listen(metrics, { host: values.METRICS_HOST, port: METRICS_PORT, prefix: 'METRICS_' })
      listeners.push(own)
      logger.info({ metrics_url: `${own.url}/metrics` }, `Serving metrics on ${own.url}/metrics`)
    }

    // An outage keeps this pending. What someone has to fix, such as a wrong password, ends the process.
    await Promise.race([core.ready, stopSignal])
    if (core.readiness.isReady) {
      if (core.db.embedded) stopTasks = await acceptTasks(core, dataDirectory(settings))
      logger.info('Ready')
      // Browsers make no passkey for an IP address.
      const forBrowsers = main.url.replace('//127.0.0.1:', '//localhost:')
      await printSetupLink(core, forBrowsers)
      await onReady?.(core, forBrowsers)
    }
    logger.info({ signal: await stopSignal }, 'Stopping')
  } finally {
    stopTasks()
    const finished = await Promise.all(listeners.map((each) => each.drain(values.SHUTDOWN_TIMEOUT * 1000)))
    if (finished.includes(false)) logger.warn('Requests that outlasted SHUTDOWN_TIMEOUT were cut off')
    await core.close()
  }
}

/** On standard error, apart from the log, which many more people can read. */
async function printSetupLink(core: Core, url: string): Promise<void> {
  const token = await setupToken(core)
  if (token === null) return
  const base = core.config.publicUrl?.replace(/\/$/, '') ?? url
  process.stderr.write(`\nCreate the first admin at ${base}/setup#token=${token}\n\n`)
}

/** Later signals are ignored: under npm, one Ctrl-C arrives twice, and the drain has its own deadline. */
function nextStopSignal(): Promise<NodeJS.Signals> {
  return new Promise((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve))
}

async function metricsFor(core: Core, values: Values): Promise<RequestListener | undefined> {
  if (values.METRICS_TOKEN === undefined && values.METRICS_PORT === undefined) return undefined
  const { metricsHandler } = await import('./metrics.ts')
  return metricsHandler(core, values.METRICS_TOKEN)
}

function reloadCertificate(listener: Listener, values: Values, { logger }: Pick<Core, 'logger'>): void {
  try {
    const certificate = readCertificate(values)
    if (certificate) listener.useCertificate(certificate)
    logger.info({}, 'Reloaded the certificate')
  } catch (err) {
    logger.error({ err }, 'Could not reload the certificate, so the earlier one stays in use')
  }
}
