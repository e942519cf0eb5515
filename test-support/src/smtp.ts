import { once } from 'node:events'
import { simpleParser } from 'mailparser'
import { SMTPServer } from 'smtp-server'

/** A real SMTP server on loopback, which keeps what it receives. */
export async function startSmtp() {
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    onAuth: ({ username, password }, _, done) =>
      done(password === 'p@ss' ? null : new Error('no'), { user: username }),
    onMailFrom: (_, __, done) => done(smtp.isDown && ++smtp.refused ? new Error('Try later') : null),
    async onData(stream, { envelope }, done) {
      smtp.mails.push({
        ...(await simpleParser(stream)),
        recipients: envelope.rcptTo.map(({ address }) => address),
      })
      done()
    },
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const smtp = {
    url: `smtp://hallpass:p%40ss@127.0.0.1:${server.server.address().port}`,
    mails: [],
    refused: 0,
    isDown: false,
    close: () => new Promise((done) => server.close(done)),
  }
  return smtp
}
