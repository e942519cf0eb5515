import { readFileSync } from 'node:fs'
import { routes } from '@hallpass/contract'
import { startApp } from '@hallpass/test-support/app'
import { expect, onTestFinished, test } from 'vitest'
import { evidence } from './evidence.ts'
import { page, root } from './strict-policy.ts'

/** For each section of ASVS 5.0.0, the level of each requirement in turn. A dash is one that does not apply. */
const levels = {
  3.3: '12223',
  3.5: '111--333',
  6.2: '111111112222',
  6.3: '11223333',
  6.4: '112233',
  6.5: '222223-3',
  6.8: '2222',
  7.1: '222',
  7.2: '1111',
  7.3: '22',
  7.4: '11222',
  7.5: '223',
  7.6: '22',
  9.1: '111',
  9.2: '1222',
}

const rows = [...page.matchAll(/^\| (\d\.\d\.\d+) \| (\d) \| .+? \| (.+) \|$/gm)].map(
  ([, number, level, status]) => ({ number, level, status }),
)

test('the page has each of the 74 requirements once, at its level', () => {
  const wanted = Object.entries(levels).flatMap(([section, each]) =>
    [...each].flatMap((level, index) => (level === '-' ? [] : `${section}.${index + 1} ${level}`)),
  )
  expect(wanted).toHaveLength(74)
  expect(rows.map(({ number, level }) => `${number} ${level}`)).toEqual(wanted)
})

test.for([
  ['1', 26],
  ['2', 35],
  ['3', 13],
])('the summary of level %s adds up to %i', ([level, total]) => {
  const counts = ['Met', 'Strict', 'Yours', 'Not met'].map(
    (status) => rows.filter((row) => row.level === level && row.status.startsWith(status)).length,
  )
  expect(counts.reduce((sum, count) => sum + count)).toBe(total)
  expect(page).toContain(`| ${[level, total, ...counts].join(' | ')} |`)
})

test('whatever is said to be met cites a test, and every cited test exists', () => {
  const met = rows.filter(({ status }) => /^(Met|Strict)/.test(status))
  expect(met.filter(({ number }) => !evidence[number]?.length)).toEqual([])
  const missing = Object.values(evidence)
    .flat()
    .filter(([file, title]) => {
      const source = readFileSync(new URL(file, root), 'utf8')
      return !source.includes(`'${title}',`) && !source.includes(`"${title}",`)
    })
  expect(missing).toEqual([])
})

test('every route that anyone may post a secret to is among the ways in', () => {
  const waysIn = page.slice(page.indexOf('## Ways in'), page.indexOf('## The requirements'))
  const paths = Object.entries(routes)
    .filter(([key, route]) => key.startsWith('POST') && route.access === 'public')
    .map(([key]) => key.replace('POST /v2/auth', ''))
    .filter((path) => !/\/(logout|events|options|challenge)$/.test(path))
  expect(paths).toContain('/login')
  expect(paths.filter((path) => !waysIn.includes(`\`${path}\``))).toEqual([])
})

test('a GET or HEAD of a route that makes a change reaches no handler', async () => {
  const app = await startApp()
  onTestFinished(() => app.close())
  // A GET of `/sessions/revoke` reads the session with that id.
  const reads = Object.keys(routes).map((key) => new RegExp(`^${key.replace(/\{\w+\}/g, '[^/]+')}$`))
  const paths = Object.keys(routes)
    .map((key) => key.split(' ')[1])
    .filter((path) => !reads.some((read) => read.test(`GET ${path}`)))
  expect(paths).toContain('/v2/auth/logout')
  for (const path of paths) {
    for (const method of ['GET', 'HEAD']) {
      const { status } = await app.visitor().send(method, path.replace(/\{\w+\}/g, 'x'))
      expect([404, 405], `${method} ${path}`).toContain(status)
    }
  }
})

test('no route takes or gives a hint or a secret question', async () => {
  const app = await startApp()
  onTestFinished(() => app.close())
  const { text } = await app.visitor().get('/openapi.json')
  expect(text).toContain('"new_password":')
  // The one hint is RFC 7662's, about a token.
  expect(text.match(/\w*(hint|question)\w*(?=":)/gi).filter((name) => name !== 'token_type_hint')).toEqual([])
})
