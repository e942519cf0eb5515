import { readImportedHash } from '@hallpass/core/accounts/imported-hashes'
import { checkPassword } from '@hallpass/core/accounts/password-hashes'
import { hashSync } from 'bcrypt'
import { expect, test } from 'vitest'

const cost = 4
const password = 'moss on the north side'

// Each was made by the program that it is named for, and the argon2 ones by the reference implementation.
const hashes = {
  argon2id: '$argon2id$v=19$m=256,t=2,p=2$WmszdlE5eExwMkFi$RAaTwE/iOCYfYCQfUJmgCaYU/E960q9rs1h2e3ej0aU',
  argon2i: '$argon2i$v=19$m=256,t=2,p=2$WmszdlE5eExwMkFi$wKPGLQoV7lPV2W9ThJLJS9Q9A0QagEA/LAbUL8TwF10',
  argon2d: '$argon2d$v=19$m=256,t=2,p=2$WmszdlE5eExwMkFi$YMscgySRLNKJlE/xsFM3lJX0YxqL4drI/BsoQmRbvyU',
  argon2Version16: '$argon2i$v=16$m=256,t=2,p=2$WmszdlE5eExwMkFi$t/YYnuhViAFImGOcyPTtR58AEv+uaNggVhsDGuJEqwQ',
  djangoArgon2: 'argon2$argon2id$v=19$m=512,t=2,p=8$WmszdlE5eExwMkFi$dDMpCyfhn9Opw71Z7YzUbA',
  djangoSha1: 'pbkdf2_sha1$1000$Zk3vQ9xLp2Ab$07PrEiqzT901uN+IDacwwmumiGQ=',
  djangoScrypt:
    'scrypt$1024$Zk3vQ9xLp2Ab$8$5$G4a8jaRTnxy/c2ULEM4lXKP5ipmV3xVDLlAU6YlTZ+m6Mka9Tb3f1AfnMbEutb3EGWCCQ02r+qXT4KpkFZRXbg==',
  djangoBcrypt: 'bcrypt$$2b$04$abcdefghijklmnopqrstuuSoOlk1LNpF32Fwhyu5QVqEG5VgA28C.',
  djangoBcryptSha256: 'bcrypt_sha256$$2b$04$abcdefghijklmnopqrstuug..HoJ01fGNsyUqPA8WLw5KlDW49Mfe',
  passlibSha1: '$pbkdf2$1000$9743hjDmPGfsfe/d29t7zw$Xlpx7n.2R.kHlNDDbrEYDgUOyqo',
  passlibSha512:
    '$pbkdf2-sha512$1000$cI6REkIIIeTcO6d0rpWy9g$gG/ozKXQeiJbql7nV27mY3pz3ov6YgCJXxOjBJ/4nz2kqUSJCPN4zie.WsQ77.PRZ5uD.0KF7Td.UNteZPOegg',
  passlibScrypt: '$scrypt$ln=8,r=8,p=1$xvg/x5jT+j/nHOP8fy9FyA$V+5Jl3olLvNHvZGeZ1Q0TSEcsODXG4HI+AEYbSSLG68',
  werkzeugPbkdf2:
    'pbkdf2:sha256:1000$ZtA9ppF0jxuVXxQ1$bffe04d22a6ac981cb52c057736882e800d39d654e5f55d502bf9ca0ea270872',
  werkzeugScrypt:
    'scrypt:1024:8:1$NcuMuu381gKD5gle$63a637703182e74c6819487e357029ba26ff4d21c60becbc4a8c77bbbd9a59525367f97cdedcacc0135df487dd75320249d4b780a2fecca1310c6578801fc460',
  betterAuth:
    '134f4ddd798bfd79a7f817ced2e540db:2fb014e035f867860f1ac86c0197184fa64299af9ec5db01fc813e703eb2524e1cbb2812e356defe5d53a5c0c626ed2af9b383c2aec15628302eacbc741a5434',
}

test.each([
  ...Object.entries(hashes),
  ['argon2 with its costs in another order', hashes.argon2id.replace('t=2,p=2', 'p=2,t=2')],
  ['argon2 with no version', hashes.argon2Version16.replace('$v=16', '')],
])('%s verifies, and is upgraded', async (_, hash) => {
  expect(await checkPassword('another password', hash, cost)).toEqual({ matches: false })
  const { upgradedHash } = await checkPassword(password, hash, cost)
  expect(await checkPassword(password, upgradedHash, cost)).toEqual({ matches: true })
})

const argon2 = (costs) => hashes.argon2id.replace('m=256,t=2,p=2', costs)
const scrypt = (costs) => hashes.passlibScrypt.replace('ln=8,r=8,p=1', costs)

test.each([
  [argon2('m=262145,t=1,p=1'), 'at most 256 MiB'],
  [argon2('m=262144,t=5,p=1'), 'at most 1024 MiB'],
  [argon2('m=256,t=0,p=1'), 'one pass or more'],
  [argon2('m=256,t=2,p=17'), 'parallelism'],
  [argon2('m=256,t=2,t=2'), 'parallelism'],
  [argon2('m=8,t=2,p=2'), 'each lane'],
  [hashes.argon2id.slice(0, -30), 'in a form'],
  [scrypt('ln=19,r=8,p=1'), 'at most 256 MiB'],
  [scrypt('ln=18,r=8,p=5'), 'at most 1024 MiB'],
  [scrypt('ln=1,r=999999,p=1'), 'r from 1 to 64'],
  [scrypt('ln=16,r=1,p=1'), 'r from 1 to 64'],
  [scrypt('ln=8,r=0,p=1'), 'r from 1 to 64'],
  [scrypt('ln=9999,r=8,p=1'), 'power of 2'],
  [hashes.djangoScrypt.replace('1024', '1000'), 'power of 2'],
  [hashes.passlibSha512.replace('$1000$', '$5000001$'), 'iterations'],
  [hashes.passlibSha512.replace('-sha512', ''), 'whole sha1 digest'],
  [hashes.djangoBcryptSha256.replace('$04$', '$16$'), 'cost'],
])('%s is refused, and matches nothing', async (hash, problem) => {
  expect(readImportedHash(hash).problem).toContain(problem)
  expect(await checkPassword(password, hash, cost)).toEqual({ matches: false })
})

test.each([argon2('m=262144,t=4,p=1'), argon2('m=102400,t=2,p=8'), scrypt('ln=17,r=8,p=1')])(
  '%s, a cost that libraries recommend, is accepted',
  (hash) => expect(readImportedHash(hash)).toHaveProperty('check'),
)

test.each([
  ['e\u0301', '\u00e9'],
  ['\u00e9', 'e\u0301'],
  ['\u1112\u1161\u11ab', '\ud55c'],
])('a hash of %j opens to %j, and to both once it is upgraded', async (hashed, typed) => {
  const { upgradedHash } = await checkPassword(`caf${typed}`, hashSync(`caf${hashed}`, 4), cost)
  expect(await checkPassword(`caf${hashed}`, upgradedHash, cost)).toEqual({ matches: true })
  expect(await checkPassword(`caf${typed}`, upgradedHash, cost)).toEqual({ matches: true })
})

test.each([
  ['a slip after byte 72', `${'x'.repeat(72)}right`, `${'x'.repeat(72)}wrong`],
  ['an end at byte 72', `${'x'.repeat(72)}right`, 'x'.repeat(72)],
  ['a slip after 36 letters of two bytes', `${'ж'.repeat(36)}right`, `${'ж'.repeat(36)}wrong`],
  ['a slip after byte 72 of the decomposed form', `${'e\u0301'.repeat(24)}a`, `${'\u00e9'.repeat(24)}b`],
  ['a NUL and a repeat', 'moss', 'moss\0moss'],
  ['full-width letters', 'moss', 'ｍｏｓｓ'],
])('a first sign-in with %s does not replace the hash of the right password', async (_, right, typed) => {
  expect(await checkPassword(typed, hashSync(right, 4), cost)).toEqual({ matches: true })
})

test('a bcrypt hash of 71 bytes is upgraded', async () => {
  const long = 'x'.repeat(71)
  expect(await checkPassword(long, hashSync(long, 4), cost)).toHaveProperty('upgradedHash')
})

test('a password that Better Auth folded to NFKC opens as it is typed', async () => {
  const hash =
    '56adecda0f4ef3d3e73259c87af6fdb6:1492be6e32e31048a5a550b6760c7bc9bf43efc529bdadb2fcb4024a086f10a5127eff708af4c87347269e49a37201e61cf880d3371b01d3e469ed35eeacac1a'
  expect((await checkPassword('ｍoss on the north side²', hash, cost)).matches).toBe(true)
})
