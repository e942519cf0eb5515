import { fingerprint, type SecretName } from '@hallpass/core'
import {
  type Check,
  type Deployment,
  type Finding,
  failed,
  needsSchema,
  ok,
  skipped,
  warning,
} from './check.ts'

const variables = { secret: 'JWT_SECRET', encryptionKey: 'ENCRYPTION_KEY' } as const
const generate = 'the output of "openssl rand -hex 32"'

function judgeSecret({ values, installation }: Deployment, name: SecretName, ifReplaced: string): Finding {
  const variable = variables[name]
  const current = values[variable]
  const previous = values[`${variable}_PREVIOUS`]
  const onRecord = installation?.secrets[name] ?? []
  const usable = ['', ...[current, previous].flatMap((given) => (given ? fingerprint(given) : []))]

  if (installation?.library && onRecord.includes('')) {
    return warning(
      `Your app sets no ${name}. The generated one is stored in the database, so a dump contains it.`,
      `Set the option ${name} to ${generate} on every node. Nothing is lost, and nobody is signed out.`,
    )
  }
  if (installation?.library && !current) {
    return skipped(`Your app sets one, which doctor cannot see. To check it, set ${variable} here.`)
  }
  if (onRecord.length > 0 && !onRecord.some((kept) => usable.includes(kept))) {
    if (!current)
      return failed(
        `The database was set up with ${variable}, which is not set here.`,
        'Set it to the same value.',
      )
    return failed(
      `${variable} is not the one that the database was set up with, so ${ifReplaced}.`,
      `Set the original value. To rotate it, also set the original as ${variable}_PREVIOUS.`,
    )
  }
  if (!current) {
    return warning(
      `${variable} is not set. The generated one is stored in the database, so a dump contains it.`,
      `Set ${variable} to ${generate} on every node. Nothing is lost, and nobody is signed out.`,
    )
  }
  if (new Set(current).size < 10 || /change.?me|example|placeholder|your.?secret/i.test(current)) {
    return warning(`${variable} looks guessable.`, `Rotate it to ${generate}.`)
  }
  if (onRecord.includes('')) {
    return warning(
      `${variable} is set, but the database still contains the generated one unencrypted.`,
      'Restart the server.',
    )
  }
  if (previous)
    return warning(`${variable}_PREVIOUS is still accepted.`, 'Remove it once the rotation is over.')
  if (installation?.library && onRecord.length > 1) {
    return warning(`Your app still accepts another ${name}.`, 'Remove the old one once the rotation is over.')
  }
  return ok(`${variable} is set.`)
}

export const secretChecks: Check[] = [
  {
    number: 10,
    name: 'Cookie secret',
    run: (deployment) => judgeSecret(deployment, 'secret', 'starting with it signs everyone out'),
  },
  {
    number: 11,
    name: 'Encryption key',
    run: (deployment) => judgeSecret(deployment, 'encryptionKey', 'the server will not start'),
  },
  {
    number: 12,
    name: 'Admin',
    run({ values, installation }) {
      if (!installation) return needsSchema
      if (installation.hostUsers) return skipped('Your app has its own users.')
      if (!installation.hasAdmin && values.AUTH_MODE !== 's3') {
        return warning(
          'No active user has the admin role for all tenants.',
          `${installation.library ? 'Use the setup token that your app' : 'Open the setup link that the server'} prints, or run "hallpass admin reset".`,
        )
      }
      if (installation.library && installation.hasAdmin) return ok('There is one.')
      const leftOver = (['ADMIN_PASS', 'ADMIN_RESET'] as const).filter((name) => values[name])
      if (leftOver.length === 0) return ok('There is one, and no password is left in the settings.')
      return warning(
        `A password is left in the settings: ${leftOver.join(', ')}.`,
        'Remove it once it has been used.',
      )
    },
  },
]
