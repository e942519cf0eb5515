import { createDatabase } from '@hallpass/test-support/postgres'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { startReceiver, webhookSecret } from '@hallpass/test-support/receiver'
import { runCli, startServer } from '@hallpass/test-support/server-process'
import { Visitor } from '@hallpass/test-support/visitor'
import { Webhook } from 'standardwebhooks'
import { expect, onTestFinished, test } from 'vitest'

test.skipIf(!hasPostgres)(
  'the server sends what the CLI did, also while it was stopped, and doctor shows what waits',
  async () => {
    const [database, receiver] = await Promise.all([createDatabase(), startReceiver()])
    onTestFinished(() => database.drop())
    onTestFinished(receiver.close)
    const password = 'plum orbit lantern 42'
    const WEBHOOKS = JSON.stringify([
      { url: receiver.url, secret: webhookSecret, events: ['session.revoke'] },
    ])
    const cli = (...args) => runCli(args, { env: { DATABASE_URL: database.url } })
    async function serve() {
      const env = { DATABASE_URL: database.url, ADMIN_USER: 'admin', ADMIN_PASS: password, WEBHOOKS }
      const server = await startServer({ env })
      onTestFinished(() => server.kill())
      return server
    }
    const signIn = async ({ url }) =>
      (await new Visitor(url).post('/v2/auth/login', { identifier: 'admin', password })).body.session.id
    const ended = () =>
      expect.poll(
        () =>
          receiver.received
            .map(
              ({ text, headers }) => new Webhook(webhookSecret).verify(text, headers).data.details.session_id,
            )
            .sort(),
        { timeout: 15_000 },
      )

    const server = await serve()
    const ids = [await signIn(server), await signIn(server), await signIn(server)]
    expect(await cli('sessions', 'revoke', '--all')).toMatchObject({ code: 0 })
    await ended().toEqual(ids.toSorted())

    ids.push(await signIn(server))
    await server.stop()
    await cli('sessions', 'revoke', '--all')
    await database.query("update hallpass.deliveries set due_at = due_at - interval '10 minutes'")
    expect((await cli('doctor')).stdout).toMatch(
      /warning +Delivery: whk_\w+ has 1 event waiting, and is 10 min behind/,
    )
    await serve()
    await ended().toEqual(ids.toSorted())
  },
)
