import type { Hallpass } from '@hallpass/express'

export const samplePassword = 'sample password'

/** On the first start, creates a support account, and two tenants in which one person has an account each. */
export async function createSamples(auth: Hallpass): Promise<void> {
  if (await auth.users.find('support')) return
  const password = samplePassword
  await auth.users.create({ username: 'support', password, roles: ['support'], tenantScope: 'all' })
  for (const name of ['Hilltop Bakery', 'Riverbank Books']) {
    const tenant = await auth.tenants.create({ name })
    await auth.users.create({
      username: 'member',
      email: 'member@example.com',
      password,
      tenantId: tenant.id,
    })
  }
}
