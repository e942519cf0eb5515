import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto'
import { promisify } from 'node:util'

export const samplePassword = 'sample password'

const salt = randomBytes(16)
const hash = (password: string) => promisify<string, Buffer, number, Buffer>(scrypt)(password, salt, 32)

/** Stands for the app's own table, in which each row would have its own salt and hash. Hallpass never sees either. */
const users = [
  { id: 1, username: 'member', email: 'member@example.com', roles: [] },
  { id: 2, username: 'moderator', email: 'moderator@example.com', roles: ['staff'] },
]
const passwordHash = await hash(samplePassword)

export async function checkPassword(username: unknown, password: unknown) {
  if (typeof username !== 'string' || typeof password !== 'string') return undefined
  const matches = timingSafeEqual(await hash(password), passwordHash)
  return matches ? users.find((user) => user.username === username.trim().toLowerCase()) : undefined
}
