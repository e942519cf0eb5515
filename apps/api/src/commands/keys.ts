import { Argument, type Command, Option } from 'commander'
import { collect, filled, moment, perform, withPaging } from './action.ts'

const kinds = ['personal', 'agent', 'collector']
const reason = new Option('--reason <text>', 'for the audit log')
const tenant = new Option('--tenant <tenant>', 'an id or a name').argParser(filled)

export function addKeyCommands(program: Command): void {
  const keys = program.command('keys').description('list, create, revoke and rotate API keys')

  withPaging(keys.command('list'))
    .description('list API keys, newest first')
    .addOption(new Option('--kind <kind>', 'only this kind').choices(kinds))
    .option('--user <user>', 'the owner: an id, a username or an email', filled)
    .option('--subject <name>', 'the machine or collector', filled)
    .addOption(tenant)
    .option(
      '--search <text>',
      "part of a name or the last IP address, or a token's last four characters",
      filled,
    )
    .option('--flagged', 'only those with a sign of theft')
    .option('--include-ended', 'show revoked and expired ones too')
    .action((options, command) => perform(command, 'listKeys', options))

  keys
    .command('create')
    .description('create an API key, and print its token once')
    .addArgument(new Argument('<kind>', 'the kind of API key').choices(kinds))
    .argument('<holder>', 'the user, the machine or the collector that it is for', filled)
    .option('--name <name>', 'what uses it; a personal API key needs one', filled)
    .option(
      '--expires-at <time>',
      'a day or an RFC 3339 time within a year; a personal API key needs one',
      moment,
    )
    .addOption(
      new Option(
        '--scope <scope>',
        'by default read for a personal API key, and write for the others',
      ).choices(['read', 'write']),
    )
    .option('--prefix <prefix>', "a collector's token begins with hallpass_<prefix>_", filled)
    .option('--permission <permission>', 'for an agent or a collector; repeat it for several', collect)
    .addOption(tenant)
    .addOption(reason)
    .action((kind, holder, options, command) => perform(command, 'createKey', { ...options, kind, holder }))

  keys
    .command('revoke')
    .description('revoke an API key on every node')
    .argument('<id>', 'the API key\'s id, from "keys list"', filled)
    .addOption(reason)
    .action((id, options, command) => perform(command, 'revokeKey', { ...options, id }))

  keys
    .command('rotate')
    .description('replace an API key, and print the new token once')
    .argument('<id>', 'the API key\'s id, from "keys list"', filled)
    .option('--expires-at <time>', 'for a personal API key; by default it keeps its expiry', moment)
    .addOption(reason)
    .action((id, options, command) => perform(command, 'rotateKey', { ...options, id }))
}
