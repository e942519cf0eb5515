import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { OperatorError } from '../../src/operator-error.ts'
import { decodeText } from '../../src/text/decode.ts'
import { readUserFile } from '../../src/user-import/read.ts'
import { messageOf, savedAs } from '../scratch.ts'

const read = (content, name = 'users.csv') => readUserFile(decodeText(Buffer.from(content), name), name)
const refusal = (content, name?) => messageOf(() => read(content, name))

const csv =
  'username,email,password_hash,roles,active\nŠárka,s@example.com,$2b$x,admin|user,true\n007,,,,false\n'
const users = [
  {
    username: 'Šárka',
    email: 's@example.com',
    passwordHash: '$2b$x',
    roles: ['admin', 'user'],
    active: true,
  },
  { username: '007', active: false },
]

describe('CSV', () => {
  test.each([
    ['as it is', csv],
    ...Object.entries(savedAs).map(([name, save]) => [`saved with ${name}`, save(csv)]),
    ['with semicolons', csv.replaceAll(',', ';')],
    ['with tabs', csv.replaceAll(',', '\t')],
    ['with sep=', `sep=;\n${csv.replaceAll(',', ';')}`],
    ['under a title', `"Users, by email",,,,\nExported 2026-01-01\n\n${csv}`],
    ['with other headings', csv.replace(/.*/, 'User Name,E-Mail ,PASSWORD,Role,is_active')],
    ['with empty rows', csv.replaceAll('\n', '\n,,,,\n\n')],
    ['with empty columns at the end', csv.replaceAll('\n', ',,\n')],
    ['with spaces and quotes', csv.replace(/[^,\n]+/g, ' "$&" ')],
    ['with the header twice', csv.replace('\n007', '\nusername,email,password_hash,roles,active\n007')],
    ['in a code fence', `\`\`\`csv\n${csv}\`\`\`\n`],
    ['from psql', csv.replace('admin|user,true', '"{admin,user}",t').replace(',,,,false', ',NULL,\\N,,f')],
  ])('is read the same %s', (_, content) => {
    expect(read(content).users).toEqual(users)
  })

  test('each bad row is named by the line that an editor shows', () => {
    const message = refusal(
      'Staff\n\nusername,note,active\nada,"two\nlines",yes\n\nbob,,perhaps\n,x,no\neve,no\nmo,a,b,no\n',
    )
    expect(message.split('\n').slice(1)).toEqual([
      '  line 7: active is "perhaps", and must be true or false',
      '  line 8: a username or an email is needed',
      '  line 9: the header has 3 columns, and this row has 2',
      '  line 10: the header has 3 columns, and this row has 4',
    ])
  })

  test('a quote that is never closed is named by its line', () => {
    expect(refusal('username,email\nada,\n"bob,\neve,\n')).toContain('line 3: a quote is opened')
  })

  test('other columns are reported, and one that looks like a slip stops the import', () => {
    expect(read('id,username,created_at\n1,ada,2020\n').ignoredColumns).toEqual(['id', 'created_at'])
    expect(refusal('username,actve\nada,false\n')).toContain('has a column "actve". If that means active')
  })

  test('a blocked column blocks', () => {
    expect(read('username,disabled\nada,1\nbob,0\n').users).toEqual([
      { username: 'ada', active: false },
      { username: 'bob' },
    ])
  })

  test.each([
    ['', 'has no header'],
    ['ada,a@example.com\n', 'has no header'],
    ['username\n', 'contains no users'],
    ['PK\x03\x04', 'is a workbook'],
  ])('%j says what is missing', (content, advice) => {
    expect(refusal(content)).toContain(advice)
  })
})

describe('JSON', () => {
  test.each([
    ['a list', JSON.stringify(users, null, 2), [2, 12]],
    ['a list under "users"', JSON.stringify({ meta: [{ a: '{' }], users }, null, 2), [8, 18]],
    ['JSON Lines', `${users.map((user) => JSON.stringify(user)).join('\n\n')}\n`, [1, 3]],
  ])('is read as %s, with the line of each user', (_, content, lines) => {
    expect(read(content, 'export.txt')).toEqual({
      users,
      lines,
      ignoredColumns: [],
      leftBehind: {},
      warnings: [],
    })
  })

  test('comments and last commas are passed over, but not inside text', () => {
    const content = '// Staff\n[ /* two\nlines */\n{"username": "a//b,]", "active": false,}, // gone\n]'
    expect(read(content, 'users.json')).toMatchObject({
      users: [{ username: 'a//b,]', active: false }],
      lines: [4],
    })
  })

  test('a syntax error gives its line and none of the file', () => {
    const message = refusal('[\n{"username": "ada"},\n{"password": "$2b$secret" "x"}\n]', 'users.json')
    expect(message).toContain('line 3')
    expect(message).not.toContain('secret')
  })

  test('a value of the wrong kind is named by line', () => {
    expect(refusal('[\n{"username": {"a": 1}}]', 'users.json')).toContain('line 2: username must be text')
  })
})

test('any bytes are either read or refused in words', () => {
  const parts = [
    'username',
    'active',
    ',',
    ';',
    '\n',
    '\r',
    '"',
    '"username":',
    '"users":',
    '{',
    '}',
    '[',
    ']',
    'sep=',
    ' ',
    'a',
    '1',
  ]
  const content = fc.oneof(fc.uint8Array(), fc.string({ unit: fc.constantFrom(...parts), size: 'medium' }))
  fc.assert(
    fc.property(content, (bytes) => {
      try {
        read(bytes)
      } catch (error) {
        expect(error).toBeInstanceOf(OperatorError)
      }
    }),
    { numRuns: 1000 },
  )
})
