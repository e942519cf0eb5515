// In your own app, this is `from 'hallpass'`.
import { createHallpass } from '@hallpass/express'
import { createApp } from './app.ts'
import { createSamples, samplePassword } from './samples.ts'
import { port, serve } from './serve.ts'

const {
  DATABASE_URL,
  SIGN_UP_DOMAINS,
  SMTP_URL,
  MAIL_FROM = 'Acme Chat <no-reply@example.com>',
} = process.env

const auth = createHallpass({
  database: DATABASE_URL || undefined,
  dataDir: DATABASE_URL ? undefined : '.hallpass-acme',
  publicUrl: `http://localhost:${port}`,
  // Cookies ignore the port, so this keeps it apart from a server on the same machine.
  cookie: { name: 'acme' },
  admin: { username: 'admin', password: samplePassword },

  brand: { name: 'Acme Chat', logo: '/logo.png', color: '#0b7a70', homeUrl: '/' },
  locales: ['en', 'de', 'fr', 'es', 'ja'],
  messages: { en: { 'signIn.title': 'Welcome back' }, de: { 'signIn.title': 'Willkommen zurück' } },

  mail: SMTP_URL
    ? { url: SMTP_URL, from: MAIL_FROM }
    : { send: ({ to, subject, text }) => console.log(`\nTo: ${to}\nSubject: ${subject}\n\n${text}`) },
  signUp: SIGN_UP_DOMAINS ? { domains: SIGN_UP_DOMAINS.split(',') } : true,
  findTenant: true,

  impersonation: true,
  roles: { support: ['users:read', 'users:impersonate', 'sessions:read', 'sessions:revoke'] },
})

const app = await createApp(auth)
await createSamples(auth)
console.log(`Sign up, or sign in as member@example.com, support or admin with "${samplePassword}".`)
serve(app, auth)
