// Not part of `npm test`, since it installs and builds Next.js. Run it with `npm run test:next`.
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { createServer, request } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { passiveHeader } from '@hallpass/contract/headers'
import { repositoryRoot } from '@hallpass/test-support/bundle'
import { runChild, startChild } from '@hallpass/test-support/child'
import { freePort } from '@hallpass/test-support/free-port'
import { admin, expect, submitSignIn, test } from '../browser/harness/test.ts'

const packages = ['next@16.5.0', 'react@19.3.1', 'react-dom@19.3.1']
const next = 'node_modules/next/dist/bin/next'

let directory
let server
let relay

test.afterAll(async () => {
  await server?.end('SIGKILL')
  relay?.close().closeAllConnections()
  if (directory) rmSync(directory, { recursive: true, force: true })
})

/** Passes requests on to Hallpass, and notes for each question about the user whether it was passive. */
async function startRelay(hallpassUrl: string, passive: boolean[]) {
  const port = await freePort()
  relay = createServer((req, res) => {
    const { method, headers, url } = req
    if (url === '/v2/auth/me') passive.push(passiveHeader in headers)
    const onward = request(hallpassUrl + url, { method, headers }, (answer) =>
      answer.pipe(res.writeHead(answer.statusCode, answer.headers)),
    )
    req.pipe(onward.on('error', () => res.destroy()))
  }).listen(port, '127.0.0.1')
  return `http://127.0.0.1:${port}`
}

/** Installs the packed package in a copy of `site/`, builds that, and serves it. */
async function startNext(port: number, hallpassUrl: string) {
  directory = mkdtempSync(join(tmpdir(), 'hallpass-next-'))
  const env = { ...process.env, HALLPASS_URL: hallpassUrl, NEXT_TELEMETRY_DISABLED: '1' }
  async function run(command, args, cwd = directory) {
    const { code, stdout, stderr } = await runChild(command, args, { cwd, env })
    expect(code, stdout + stderr).toBe(0)
  }
  await run('npm', ['pack', '--pack-destination', directory], repositoryRoot)
  const [tarball] = readdirSync(directory)
  cpSync(join(repositoryRoot, 'e2e/next/site'), directory, { recursive: true })
  writeFileSync(join(directory, 'package.json'), '{ "private": true }')
  await run('npm', ['install', '--no-audit', '--no-fund', `./${tarball}`, ...packages])
  await run(process.execPath, [next, 'build'])
  server = startChild(process.execPath, [next, 'start', '-H', 'localhost', '-p', `${port}`], {
    cwd: directory,
    env,
  })
  await server.waitUntil(() => server.log().includes('Ready'))
}

test('a Next.js app guards a page, renders it for the user, and signs out in every tab', async ({
  page,
  context,
  startSite,
}) => {
  const port = await freePort()
  const origin = `http://localhost:${port}`
  const site = await startSite({ env: { PUBLIC_URL: `${origin}/auth`, TRUST_PROXY: 'loopback' } })
  const passive = []
  await startNext(port, await startRelay(site.url, passive))

  await page.goto(`${origin}/account`)
  await submitSignIn(page, admin)
  await expect(page.getByRole('heading')).toHaveText('Rendered for admin')
  await expect(page.getByRole('listitem')).toHaveText([/This device/])
  const html = await (await context.request.get(`${origin}/account`)).text()
  expect(html.replaceAll('<!-- -->', '')).toContain('Log out admin</button>')

  // The proxy asks, and so does the render. For a prefetch neither counts as activity.
  for (const prefetch of [true, false]) {
    passive.length = 0
    await context.request.get(`${origin}/account`, {
      headers: prefetch ? { 'next-router-prefetch': '1' } : {},
    })
    expect(passive.length).toBeGreaterThan(1)
    expect(new Set(passive)).toEqual(new Set([prefetch]))
  }

  const other = await context.newPage()
  await other.goto(`${origin}/account`)
  await expect(other.getByRole('listitem')).toHaveCount(1)
  const cookies = await context.cookies()
  await page.getByRole('button', { name: 'Log out admin' }).click()
  await expect(page.getByRole('heading')).toHaveText('Goodbye')
  await expect(other.getByText('Signed out')).toBeVisible()

  await context.addCookies(cookies)
  await page.goto(`${origin}/account`)
  await expect(page).toHaveURL(/\/auth\/login/)
})
