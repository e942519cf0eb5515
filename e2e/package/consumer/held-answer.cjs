// express-session answers beside its save, and the store holds that answer back on the socket. Prints what clients saw.
const { once } = require('node:events')
const { setTimeout: sleep } = require('node:timers/promises')
const express = require('express')
const session = require('express-session')
const { createHallpass } = require('hallpass')
const pg = require('pg')

async function main() {
  const database = process.env.DATABASE_URL
  const auth = createHallpass({ database, users: 'host', logger: false })
  const app = express().set('env', 'test')
  const big = 'x'.repeat(1_000_000)
  let answered
  app.use(session({ store: auth.sessionStore(), secret: 'kept', resave: false, saveUninitialized: false }))
  app.get('/:kind', (req, res) => {
    if (req.params.kind !== 'read') req.session.note = req.params.kind
    res.send(req.params.kind === 'big' ? big : req.session.note)
    answered?.()
  })
  const server = app.listen(0, '127.0.0.1')
  const sql = new pg.Client(database)
  await Promise.all([once(server, 'listening'), auth.ready, sql.connect()])
  const get = (path, headers) => fetch(`http://127.0.0.1:${server.address().port}${path}`, { headers })

  /** Asks while no save can finish, and tells whether the answer waited for it. */
  async function whileLocked(path) {
    await sql.query('begin; lock hallpass.store_entries in exclusive mode')
    const reached = new Promise((resolve) => {
      answered = resolve
    })
    const answer = get(path)
    await reached
    const held = await Promise.race([answer.then(() => false), sleep(200, true)])
    await sql.query('commit')
    const response = await answer
    const cookie = response.headers.get('set-cookie').split(';')[0]
    const { length } = await response.text()
    return { held, length, stored: await (await get('/read', { cookie })).text() }
  }

  const small = await whileLocked('/small')
  const large = await whileLocked('/big')
  await sql.query('alter table hallpass.store_entries add check (false) not valid')
  const refusal = await get('/lost')
  const failed = {
    status: refusal.status,
    cookie: refusal.headers.get('set-cookie'),
    code: (await refusal.json()).code,
  }

  console.log(JSON.stringify({ small, large, failed }))
  server.close()
  server.closeAllConnections()
  await Promise.all([sql.end(), auth.close()])
}

main()
