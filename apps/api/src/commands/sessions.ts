import { type Command, Option } from 'commander'
import { filled, moment, perform, withPaging } from './action.ts'

function withFilters(command: Command): Command {
  return command
    .option('--user <user>', 'an id, a username or an email address', filled)
    .option('--tenant <tenant>', 'an id or a name', filled)
    .option('--ip <range>', 'an IP address or a CIDR range', filled)
    .option('--search <text>', 'part of a username, an email address, an IP address or a client', filled)
    .option('--method <method>', 'how the user signed in, such as password or oidc', filled)
    .option('--created-before <time>', 'a day or an RFC 3339 time', moment)
}

export function addSessionCommands(program: Command): void {
  const sessions = program.command('sessions').description('list, revoke and import sessions')

  withPaging(withFilters(sessions.command('list')))
    .description('list sessions, newest first')
    .option('--include-ended', 'show revoked and expired ones too')
    .action((options, command) => perform(command, 'listSessions', options))

  withFilters(sessions.command('revoke'))
    .description('revoke sessions by id or by filter, on every node')
    .argument('[ids...]', 'session ids')
    .option('--all', 'revoke every session')
    .option('--dry-run', 'only count them')
    .option('--reason <text>', 'for the audit log')
    .action((ids, options, command) => perform(command, 'revokeSessions', { ...options, ids }))

  sessions
    .command('import')
    .description("copy another store's live sessions, so that their cookies keep working")
    .addOption(
      new Option('--from <store>', 'the old store').choices(['connect-pg-simple']).makeOptionMandatory(),
    )
    .option('--source-url <url>', "the old store's database, if it is not Hallpass's", filled)
    .option('--schema <name>', "the store's schemaName", filled)
    .option('--table <name>', "the store's tableName", filled, 'session')
    .option('--user-path <path>', "where a session's data has its owner's id", filled, 'passport.user')
    .option('--dry-run', 'only count them')
    .action(({ from: _, ...options }, command) => perform(command, 'importSessions', options))
}
