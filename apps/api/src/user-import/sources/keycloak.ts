import { quoted } from '../../text/terminal.ts'
import { argon2Hash, pbkdf2Hash, type StoredHash } from '../stored-hashes.ts'
import { type Fields, keyword, objectIn, objectsIn, written } from '../values.ts'
import type { Source } from './source.ts'

/** A realm's file, or a file of its users, from `kc.sh export`. */
export const keycloak: Source = {
  name: 'Keycloak',
  recognises: (has) =>
    has('realmRoles') || (has('credentials') && has('enabled')) || has('serviceAccountClientId'),
  rewrite(row) {
    if (row.get('serviceAccountClientId') !== undefined) row.skipped = 'service_accounts'
    // Keycloak takes a user who is not said to be enabled as disabled.
    row.offer('enabled', false)
    for (const credential of objectsIn(row.take('credentials'))) {
      if (keyword(credential.type) === 'password') row.setHash(hashOf(credential))
      else if (keyword(credential.type) !== 'passwordhistory') row.leftBehind.add('second_factors')
    }
    const roles = [row.take('realmRoles') ?? []].flat()
    if (roles.some((role) => !/^(default-roles-.*|offline_access|uma_authorization)$/.test(written(role)))) {
      row.leftBehind.add('groups')
    }
  },
}

function hashOf(credential: Fields): StoredHash {
  // Early releases kept these on the credential itself.
  const { algorithm, hashIterations, additionalParameters } = objectIn(
    credential.credentialData ?? credential,
  )
  const { value = credential.hashedSaltedValue, salt = credential.salt } = objectIn(credential.secretData)
  if (typeof value !== 'string') return { problem: 'the password has no hash. Export with kc.sh export' }
  if (algorithm === 'bcrypt') return value
  if (algorithm === 'argon2') {
    const given = objectIn(additionalParameters)
    const setting = (name: string, usual: string) => written([given[name] ?? usual].flat()[0])
    const version = setting('version', '1.3') === '1.0' ? 16 : 19
    const costs = `m=${setting('memory', '7168')},t=${written(hashIterations)},p=${setting('parallelism', '1')}`
    return argon2Hash(`argon2${setting('type', 'id')}$v=${version}$${costs}`, salt, value)
  }
  const name = written(algorithm)
  return (
    pbkdf2Hash(name, written(hashIterations), salt, value) ?? {
      problem: `the password's algorithm is ${quoted(name)}, which Hallpass cannot check`,
    }
  )
}
