// biome-ignore-all lint/suspicious/noTemplateCurlyInString: ${NAME} is the settings file's own syntax
import { join } from 'node:path'
import { parseOptions } from '@hallpass/core/options'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { OperatorError } from '../../src/operator-error.ts'
import { parseEnvFile } from '../../src/settings/env-file.ts'
import { fromYaml } from '../../src/settings/from-yaml.ts'
import { loadSettings } from '../../src/settings/load.ts'
import { schema, settingNames } from '../../src/settings/schema.ts'
import { messageOf, savedAs, useScratch } from '../scratch.ts'

const scratch = useScratch()
const empty = scratch()
const secret = 'correct-horse-battery-staple-0123456789'

function load({ env = {}, dotEnv = '', yaml = '' }) {
  return loadSettings({ env, directory: scratch({ '.env': dotEnv, 'config/settings.yaml': yaml }) })
}

const refusal = (places) => messageOf(() => load(places))

describe('sources', () => {
  test('the environment wins over .env, .env over the file, and the file over the default', () => {
    const { values } = load({
      env: { PORT: '1' },
      dotEnv: 'PORT=2\nLEASE_MS=2',
      yaml: 'server:\n  port: 3\n  host: 0.0.0.0\ndatabase:\n  lease_ms: 3',
    })
    expect(values).toMatchObject({ PORT: 1, LEASE_MS: 2, HOST: '0.0.0.0', LOG_LEVEL: 'info' })
  })

  test('an empty variable and a null key set nothing', () => {
    const yaml = 'server:\n  port: 81\n  host: ~\nadmin:\n  password: null\n  username:'
    const { values, options } = load({ env: { PORT: '', JWT_SECRET: ' ' }, yaml })
    expect(values).toMatchObject({ PORT: 81, HOST: '127.0.0.1' })
    expect(options).toEqual({})
  })

  test('--config replaces the usual file, and must exist', () => {
    const directory = scratch({ 'config/settings.yaml': 'log:\n  level: warn', 'a.yaml': 'server.port: 9' })
    expect(loadSettings({ env: {}, directory, config: 'a.yaml' }).values).toMatchObject({
      PORT: 9,
      LOG_LEVEL: 'info',
    })
    expect(messageOf(() => loadSettings({ env: {}, directory, config: 'b.yaml' }))).toMatch(
      /b\.yaml: there is no such file/,
    )
  })

  test.each(Object.entries(savedAs))('files saved with %s are read as meant', (_, save) => {
    const { options } = load({
      dotEnv: save('ADMIN_USER=Šárka\nLEASE_MS=5\n'),
      yaml: save('auth:\n  session_ttl_hours: 2\n'),
    })
    expect(options).toEqual({ admin: { username: 'Šárka' }, leaseMs: 5, policy: { sessionTtl: 7200 } })
  })

  test('a secret can come from a file, but not from both places', () => {
    const JWT_SECRET_FILE = join(scratch({ secret: `${secret}\r\n` }), 'secret')
    expect(load({ env: { JWT_SECRET_FILE } }).options.secret).toEqual([secret])
    expect(refusal({ env: { JWT_SECRET_FILE, JWT_SECRET: `${secret}!` } })).toContain('Keep one of the two')
  })
})

describe('values', () => {
  test('booleans, quoted numbers, units and letter case are read as meant', () => {
    const { options } = load({
      env: { SECURE_COOKIE: 'True', TOKEN_ALGORITHM: 'rs256', IDLE_TIMEOUT: '15m', MAX_SESSIONS: ' 3 ' },
      yaml: 'auth:\n  session_ttl_hours: "48"\n  require_mfa: yes\n  session_bind_ip: OFF',
    })
    expect(options).toEqual({
      cookie: { secure: true },
      tokens: { algorithm: 'RS256' },
      policy: {
        sessionTtl: 172_800,
        idleTimeout: 900,
        maxSessions: 3,
        requireMfa: true,
        sessionBindIp: false,
      },
    })
  })

  test.each(['00123456', '1e100000', 'true', '0x1F0000'])('the password %s stays text', (password) => {
    expect(load({ yaml: `admin:\n  password: ${password}` }).values.ADMIN_PASS).toBe(password)
  })

  test.each([
    ['1', 1],
    ['TRUE', true],
    ['off', false],
    ['Loopback, 10.0.0.0/8,::1', ['loopback', '10.0.0.0/8', '::1']],
    ['["10.0.0.1"]', ['10.0.0.1']],
  ])('TRUST_PROXY=%s', (TRUST_PROXY, meant) => {
    expect(load({ env: { TRUST_PROXY } }).values.TRUST_PROXY).toEqual(meant)
  })

  test('the previous secret comes after the new one, and is refused alone', () => {
    const env = { JWT_SECRET_PREVIOUS: `${secret}-old` }
    expect(load({ env: { ...env, JWT_SECRET: secret } }).options.secret).toEqual([secret, `${secret}-old`])
    expect(refusal({ env })).toContain('JWT_SECRET_PREVIOUS (environment) needs JWT_SECRET')
  })

  test('S3 keys are off until a mode asks for them, and then need a list', () => {
    const env = { S3_ENDPOINT: 'https://s3.example.com', S3_ALLOWED_KEYS: 'A, B' }
    const s3 = { endpoint: 'https://s3.example.com', allowedKeys: ['A', 'B'] }
    expect(load({ env })).toMatchObject({ warnings: [expect.stringContaining('does nothing')] })
    expect(load({ env }).options.s3).toBeUndefined()
    expect(load({ env: { ...env, AUTH_MODE: 's3' } }).options.s3).toEqual({ ...s3, primary: true })
    expect(load({ env: { ...env, S3_LOGIN: 'true' } }).options.s3).toEqual({ ...s3, primary: false })
    expect(refusal({ env: { ...env, AUTH_MODE: 's3', S3_ALLOWED_KEYS: '' } })).toContain(
      'S3_ALLOWED_KEYS (or s3.allowed_keys): it must be set',
    )
  })

  test('a provider reads the same from the file and from JSON', () => {
    const provider = { id: 'a', type: 'oidc', issuer: 'https://id.example.com' }
    const yaml = `providers:
      - { id: a, type: oidc, issuer: 'https://id.example.com', client_id: 0123, create_users: True,
          client_secret: '\${A_SECRET}', allowed_domains: example.com, name: ~ }`
    const json = [
      {
        ...provider,
        client_id: '0123',
        create_users: true,
        client_secret: secret,
        allowed_domains: ['example.com'],
      },
    ]
    const meant = [
      {
        ...provider,
        clientId: '0123',
        createUsers: true,
        clientSecret: secret,
        allowedDomains: ['example.com'],
      },
    ]
    expect(load({ yaml, dotEnv: `A_SECRET=${secret}` }).options.providers).toEqual(meant)
    expect(load({ env: { SSO_PROVIDERS: JSON.stringify(json) } }).options.providers).toEqual(meant)
    expect(refusal({ yaml })).toContain('line 3: the variable A_SECRET is not set')
    expect(refusal({ yaml: yaml.replace('client_id', 'clent_id'), env: { A_SECRET: secret } })).toContain(
      'providers (config/settings.yaml, line 1), item 1: "clent_id" is not one of its properties. Did you mean client_id?',
    )
  })

  test('.env takes export, quotes, comments and values of several lines', () => {
    const { entries, problems } = parseEnvFile(
      `# a\nexport A = a#b # c\nB="x \\"y\\"\\nz" # d\nC='$1\\n\n2'\nD= # e\n`,
      '.env',
    )
    expect(problems).toEqual([])
    expect(entries.map(Object.values)).toEqual([
      ['A', 'a#b', 2],
      ['B', 'x "y"\nz', 3],
      ['C', '$1\\n\n2', 4],
      ['D', '', 6],
    ])
  })
})

describe('refusals', () => {
  test('every fault is listed with its name, its place and what is allowed', () => {
    const message = refusal({
      env: { PORT: '80a' },
      dotEnv: '\nREQUIRE_TLS=maybe',
      yaml: 'auth:\n  mode: ldap',
    })
    expect(message).toContain(
      'PORT (environment): "80a" is not allowed. It must be a whole number from 0 to 65535.',
    )
    expect(message).toContain('REQUIRE_TLS (.env, line 2): "maybe" is not allowed. It must be true or false.')
    expect(message).toContain(
      'auth.mode (config/settings.yaml, line 2): "ldap" is not allowed. It must be one of local, s3.',
    )
  })

  test.each([
    ['SESSION_HOURS', '0'],
    ['SESSION_HOURS', '1,5'],
    ['ACCESS_TOKEN_TTL', '3.600'],
    ['IDLE_TIMEOUT', '-1'],
    ['TRUST_PROXY', 'nginx'],
    ['TRUST_PROXY', '10.0.0.0/33'],
    ['DATABASE_URL', 'mysql://db.example.com/a'],
    ['PUBLIC_URL', 'auth.example.com'],
    ['COOKIE_NAME', 'a;b'],
    ['TRUSTED_ORIGINS', 'https://app.example.com/path'],
  ])('%s=%s is refused by name', (name, value) => {
    expect(refusal({ env: { [name]: value } })).toContain(`${name} (environment)`)
  })

  test.each([
    ['auth:\n  sesion_ttl_hours: 1', 'auth.session_ttl_hours'],
    ['auth:\n  sessionTtlHours: 1', 'auth.session_ttl_hours'],
    ['auth:\n  session_ttl: 1', 'auth.session_ttl_hours'],
    ['SESSION_HOURS: 1', 'auth.session_ttl_hours'],
    ['auth:\n  port: 1', 'server.port'],
    ['sever:\n  port: 1', 'server'],
  ])('the key in %j gets a suggestion', (yaml, meant) => {
    expect(refusal({ yaml })).toContain(`Did you mean ${meant}?`)
  })

  test('a misspelt variable is a warning, and those of other programs are let be', () => {
    const env = { DATABSE_URL: 'x', ADMIN_PASSWORD: 'x', HOME: '/', HOSTNAME: 'a', PGPORT: '1', POST: '1' }
    expect(load({ env }).warnings).toEqual([
      '"DATABSE_URL" (environment) is not a setting. Did you mean DATABASE_URL?',
      '"ADMIN_PASSWORD" (environment) is not a setting. Did you mean ADMIN_PASS?',
    ])
  })

  test.each([
    [{ SIGN_UP: 'true' }, /SIGN_UP.*needs mail \(SMTP_URL\)/],
    [{ SMTP_URL: 'smtp://localhost', MAIL_FROM: 'a@example.com' }, /SMTP_URL.*need publicUrl \(PUBLIC_URL\)/],
    [{ LOCALES: 'en,it' }, /LOCALES.*it is not built in/],
  ])('settings that do not go together are refused by name: %o', (env, expected) => {
    expect(refusal({ env })).toMatch(expected)
  })

  test.each([
    { env: { JWT_SECRET: 'hunter2' } },
    { env: { JWT_SECRET_FILE: 'hunter2' } },
    { env: { DATABASE_URL: 'postgres://a:hunter2#@db.example.com/a' } },
    { env: { PUBLIC_URL: 'https://a:hunter2@example.com' } },
    { env: { SSO_PROVIDERS: '[{"client_secret": hunter2}]' } },
    { dotEnv: 'ADMIN_PASS hunter2' },
    { dotEnv: 'ADMIN_PASS="hunter2' },
    { dotEnv: 'PORT=80 ADMIN_PASS=hunter2' },
    { yaml: 'admin:\n  password: *hunter2' },
    { yaml: 'admin:\n  password: &hunter2' },
    { yaml: 'admin:\n  password: !hunter2' },
    { yaml: 'admin:\n  password: hunter2: x' },
    { yaml: 'admin:\n  password:hunter2' },
    { yaml: 'admin: { password:hunter2 }' },
    { yaml: 'server:\n  port: 80\n    password:hunter2' },
  ])('%j is refused without the secret being shown', (places) => {
    expect(refusal(places)).not.toContain('hunter2')
  })
})

describe('properties', () => {
  const fragments = (...parts) =>
    fc.string({ unit: fc.oneof(fc.constantFrom(...parts), fc.string({ unit: 'binary', maxLength: 1 })) })

  test('any value is either refused in words or gives options that the library takes', () => {
    const value = fragments(
      '1',
      '0',
      '.',
      'd',
      'true',
      ',',
      'https://a',
      '["',
      '"]',
      '{"a":',
      '}',
      '[{',
      'null',
      secret,
    )
    fc.assert(
      fc.property(fc.dictionary(fc.constantFrom(...settingNames), value, { maxKeys: 2 }), (env) => {
        try {
          parseOptions(loadSettings({ env, directory: empty }).options)
        } catch (error) {
          expect(error).toBeInstanceOf(OperatorError)
        }
      }),
      { numRuns: 500 },
    )
  })

  test('any YAML gives entries or problems, each with its line', () => {
    const keys = settingNames.map((name) => `${schema[name].key}: `)
    const yaml = fragments(
      '\n',
      '\n  ',
      'auth:',
      '- ',
      '[',
      ']',
      '{',
      '}',
      '&a ',
      '*a',
      '? ',
      '"',
      '__proto__: ',
      ...keys.slice(0, 5),
    )
    fc.assert(
      fc.property(yaml, (text) => {
        for (const problem of fromYaml(text, 'a.yaml', new Map()).problems)
          expect(problem).toMatch(/a\.yaml, line \d+/)
      }),
      { numRuns: 500 },
    )
  })

  test('any quoted value comes back from .env whole, and so does the line after it', () => {
    fc.assert(
      fc.property(fragments('"', '\\', '\n', ' #', "'", 'n'), (value) => {
        const { entries } = parseEnvFile(`A="${value.replace(/["\\]/g, '\\$&')}"\nB=1`, '.env')
        expect(entries.map((entry) => entry.value)).toEqual([value, '1'])
      }),
    )
  })
})
