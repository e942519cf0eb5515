// Compares the built package in the working directory with the report of the last release.
// With --write, and nothing broken, the report becomes that of this build.
import { once } from 'node:events'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import type { AddressInfo } from 'node:net'
import { join, resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import express from 'express'
import YAML from 'yaml'
import { breakingChanges } from './compare.ts'
import { type OpenApiDocument, shapeOfRoutes } from './from-openapi.ts'
import { shapeOfTypes } from './from-types.ts'
import { partsOf, type Shape } from './shape.ts'

const reportPath = fileURLToPath(new URL('report.yaml', import.meta.url))

const manifest: { name: string; exports: Record<string, { import?: { types: string; default: string } }> } =
  JSON.parse(readFileSync('package.json', 'utf8'))

/** As the package serves it, so that this depends on no file of the source. */
async function servedDocument(users: 'builtin' | 'host'): Promise<OpenApiDocument> {
  const entry = resolve(manifest.exports['./testing']?.import?.default ?? '')
  const auth = (await import(pathToFileURL(entry).href)).createTestHallpass({ users })
  const server = express().use(auth.router()).listen(0, '127.0.0.1')
  await Promise.all([once(server, 'listening'), auth.ready])
  const response = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}/openapi.json`)
  const document = await response.json()
  server.close().closeAllConnections()
  await auth.close()
  return document
}

/** Makes equal shapes one object, which YAML then writes once. */
function shared(shape: Shape, seen = new Map<string, Shape>()): Shape {
  if (typeof shape === 'string') return shape
  const text = JSON.stringify(shape)
  const known =
    seen.get(text) ??
    Object.fromEntries(Object.entries(shape).map(([key, part]) => [key, shared(part, seen)]))
  seen.set(text, known)
  return known
}

const entries = Object.entries(manifest.exports).flatMap(([path, files]) =>
  files.import ? [[join(manifest.name, path), resolve(files.import.types)]] : [],
)
const current: Shape = {
  types: shapeOfTypes(Object.fromEntries(entries)),
  routes: shapeOfRoutes(await servedDocument('builtin')),
  "routes with users: 'host'": shapeOfRoutes(await servedDocument('host')),
}

const writing = process.argv.includes('--write')
const released: Shape =
  writing && !existsSync(reportPath)
    ? ''
    : YAML.parse(readFileSync(reportPath, 'utf8'), { maxAliasCount: -1 })
const handedBack = [
  ['types', 'hallpass', 'type AnyAuth'],
  ['types', 'hallpass/client', 'type Client'],
  ['types', 'hallpass/next', 'type ServerSession'],
].map((path) => path.reduce((shape, key) => partsOf(shape).get(key)?.shape ?? '', released))

const problems = breakingChanges(released, current, handedBack)
if (problems.length > 0) {
  console.error(`These changes would break a program written against the release:\n${problems.join('\n')}`)
  process.exitCode = 1
} else if (writing) {
  const heading =
    '# The public types and routes of the last release. `npm run api -- --write` writes it; shape.ts says how to read it.\n'
  writeFileSync(reportPath, heading + YAML.stringify(shared(current), { lineWidth: 0 }))
} else {
  console.log('The public types and routes still hold all that the release had.')
}
