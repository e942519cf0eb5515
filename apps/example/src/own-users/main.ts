// In your own app, this is `from 'hallpass'`.
import { createHallpass } from '@hallpass/express'
import { serve } from '../serve.ts'
import { createApp } from './app.ts'

const { DATABASE_URL } = process.env

const auth = createHallpass({
  database: DATABASE_URL || undefined,
  dataDir: DATABASE_URL ? undefined : '.hallpass-example',
  users: 'host',
  loginUrl: '/login',
  roles: { staff: ['*'] },
  // Cookies ignore the port, so this keeps it apart from a server on the same machine.
  cookie: { name: 'example' },
})
await auth.ready
serve(createApp(auth), auth)
