import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { breakingChanges } from './compare.ts'
import { shapeOfRoutes } from './from-openapi.ts'
import { shapeOfTypes } from './from-types.ts'

function edited(text, find, replacement) {
  if (!text.includes(find)) throw new Error(`No ${find} to replace`)
  return text.replaceAll(find, replacement)
}

describe('a change of types', () => {
  const released = `
    interface Options { name?: string; mode?: 'a' | 'b'; load?(id: string): { roles?: string[] } }
    interface Result { id: string; code: 'x' | 'y'; next: Result | null }
    export declare function create(options?: Options): Promise<Result[]>
    export type Id = string
    export {}`
  const changes = [
    ['Options', 'Renamed', undefined],
    ['name?: string;', 'name?: string | number; more?: { needed: true };', undefined],
    ['id: string;', 'id: string; more: number;', undefined],
    [`'x' | 'y'`, `'x' | 'y' | 'z'`, undefined],
    ['load?(id: string)', 'load?(id: string, more: number)', undefined],
    ['name?: string;', '', 'create (0) .name was removed'],
    ['id: string;', '', 'create => <0> [] .id was removed'],
    ['export type Id', 'type Id', 'type Id was removed'],
    ['name?:', 'name:', 'create (0) .name is now required'],
    ['name?:', 'more: 1; name?:', 'create (0) .more is new and required'],
    ['options?: Options', 'options: Options | undefined, more: 1', 'create (1) is new and required'],
    [`'a' | 'b'`, `'a'`, '.mode no longer allows "b"'],
    [`'x' | 'y'`, `'x'`, '.code is never "y"'],
    ['id: string;', 'id?: string;', '.id may now be missing'],
    ['id: string;', 'id: string | null;', '.id may now be null'],
    ['(id: string)', '(id: string | number)', '.load (0) may now be number'],
    ['roles?:', 'roles:', '.load => .roles is now required'],
  ]
  let shapes = {}
  beforeAll(() => {
    const directory = mkdtempSync(join(tmpdir(), 'hallpass-types-'))
    const texts = [...changes.map(([find, replacement]) => edited(released, find, replacement)), released]
    const paths = texts.map((_, index) => join(directory, `${index}.d.mts`))
    for (const [index, path] of paths.entries()) writeFileSync(path, texts[index])
    shapes = shapeOfTypes({ ...paths })
    rmSync(directory, { recursive: true })
  })

  test.each(changes.map((change, index) => [...change, index]))(
    'from %j to %j gives %s',
    (_, __, problem, index) => {
      const problems = breakingChanges(shapes[changes.length], shapes[index])
      if (problem) expect(problems.join('\n')).toContain(problem)
      else expect(problems).toEqual([])
    },
  )
})

describe('a change of routes', () => {
  const json = (schema) => ({ content: { 'application/json': { schema } } })
  const post = {
    operationId: 'addNote',
    security: [{ cookie: [] }, { key: ['notes:write'] }],
    parameters: [],
    requestBody: json({
      type: 'object',
      properties: { text: { type: 'string', maxLength: 9 } },
      required: [],
    }),
    responses: { 201: json({ $ref: '#/components/Note' }) },
  }
  const Note = { type: 'object', properties: { id: { type: 'string' } }, required: ['id'] }
  const released = JSON.stringify({ paths: { '/notes': { post } }, components: { Note } })
  const problemsAfter = (find, replacement) =>
    breakingChanges(
      ...[released, edited(released, find, replacement)].map((text) => shapeOfRoutes(JSON.parse(text))),
    )
  const query = (required) => `"parameters":[{"name":"q","in":"query","required":${required},"schema":{}}]`

  test.each([
    ['"properties":{', '"properties":{"more":{},'],
    ['"parameters":[]', query(false)],
    ['"maxLength":9', '"maxLength":10'],
    ['"/notes":{', '"/notes":{"get":{"operationId":"notes","responses":{}},'],
  ])('from %s to %s passes', (find, replacement) => expect(problemsAfter(find, replacement)).toEqual([]))

  test.each([
    ['"/notes"', '"/memos"', 'POST /notes was removed'],
    ['"operationId"', '"x-internal":true,"operationId"', 'POST /notes was removed'],
    ['"id":{"type":"string"}', '', '=> 201 application/json .id was removed'],
    ['"required":[]', '"required":["text"]', '(body) application/json .text is now required'],
    ['"parameters":[]', query(true), '(query q) is new and required'],
    ['"maxLength":9', '"maxLength":8', '.text max is now 8'],
    ['notes:write', 'notes:admin', '(credentials) no longer allows key notes:write'],
  ])('from %s to %s fails', (find, replacement, problem) => {
    expect(problemsAfter(find, replacement)).toEqual([expect.stringContaining(problem)])
  })
})
