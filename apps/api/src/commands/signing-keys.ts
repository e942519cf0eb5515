import type { Command } from 'commander'
import { seconds } from '../settings/value-types.ts'
import { perform, readValue } from './action.ts'

export function addSigningKeyCommands(program: Command): void {
  const keys = program.command('signing-keys').description('manage the signing keys for access tokens')

  keys
    .command('list')
    .description('list the signing keys')
    .action((_, command) => perform(command, 'listSigningKeys', {}))

  keys
    .command('rotate')
    .description('publish a new signing key, which takes over once verifiers have had time to fetch it')
    .option(
      '--publish-for <seconds>',
      'how long it is published before it signs (default: 900)',
      readValue(seconds(0)),
    )
    .action((options, command) => perform(command, 'rotateSigningKey', options))

  keys
    .command('withdraw')
    .description('refuse every token that a leaked signing key has signed, at once')
    .argument('<id>', 'the signing key\'s id; put "--" before an id that starts with a dash')
    .action((id, _, command) => perform(command, 'withdrawSigningKey', { id }))
}
