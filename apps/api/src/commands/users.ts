import { Argument, type Command, Option } from 'commander'
import { seconds } from '../settings/value-types.ts'
import { collect, filled, perform, readInput, readValue, withPaging } from './action.ts'
import { printNote } from './output.ts'

/** A command about one user. */
function about(users: Command, name: string, description: string): Command {
  return users
    .command(name)
    .description(description)
    .argument('<user>', 'an id, a username or an email address', filled)
    .option('--tenant <tenant>', 'an id or a name, where several tenants have such a user', filled)
}

const reason = new Option('--reason <text>', 'for the audit log')

// Never an argument, which other users of the machine and the shell's history would see.
const passwordStdin = new Option(
  '--password-stdin',
  'read the password from standard input instead of generating one',
)

async function withPassword<Options extends { passwordStdin?: boolean }>({
  passwordStdin,
  ...rest
}: Options) {
  return { ...rest, password: passwordStdin ? (await readInput('-')).replace(/\n$/, '') : undefined }
}

function withRights(command: Command): Command {
  return command
    .option('--role <role>', 'repeat it for several', collect)
    .addOption(new Option('--all-tenants', 'the roles apply to every tenant').conflicts('scope'))
    .option('--scope <tenant>', 'the roles apply to this tenant; repeat it for several', collect)
}

export function addUserCommands(program: Command): void {
  const users = program.command('users').description('list, create, change and import users')

  withPaging(users.command('list'))
    .description('list users, newest first')
    .option('--search <text>', 'part of a username or an email address, or a whole id', filled)
    .option('--tenant <tenant>', 'an id or a name', filled)
    .option('--role <role>', 'only those who have this role', filled)
    .option('--blocked', 'only those who are blocked')
    .action((options, command) => perform(command, 'listUsers', options))

  withRights(users.command('create'))
    .description('create an account, by default with the role user and a generated password')
    .argument('<username>')
    .option('--email <email>', 'it can be used to sign in', filled)
    .option('--tenant <tenant>', 'an id or a name', filled)
    .addOption(passwordStdin)
    .addOption(
      new Option('--invite', 'print an invitation link instead of a password').conflicts('passwordStdin'),
    )
    .action(async (username, options, command) =>
      perform(command, 'createUser', { ...(await withPassword(options)), username }),
    )

  withRights(about(users, 'update', 'change the username, the email address or the whole list of roles'))
    .option('--username <username>', 'the new username', filled)
    .option('--email <email>', 'the new email address', filled)
    .addOption(reason)
    .action((user, options, command) => perform(command, 'updateUser', { ...options, user }))

  about(users, 'block', "revoke a user's sessions and personal API keys, and refuse their sign-ins")
    .addOption(reason)
    .action((user, options, command) =>
      perform(command, 'setUserActive', { ...options, user, active: false }),
    )

  about(users, 'unblock', 'let a user sign in again')
    .addOption(reason)
    .action((user, options, command) => perform(command, 'setUserActive', { ...options, user, active: true }))

  about(users, 'reset-password', "replace a user's password, and revoke their sessions and personal API keys")
    .addOption(passwordStdin)
    .addOption(reason)
    .action(async (user, options, command) =>
      perform(command, 'resetUserPassword', { ...(await withPassword(options)), user }),
    )

  about(users, 'reset-factors', "remove a user's second factors, and revoke their sessions")
    .addOption(reason)
    .action((user, options, command) => perform(command, 'resetUserFactors', { ...options, user }))

  about(users, 'link', 'create a link that works once, to pass on to a user')
    .addArgument(new Argument('<purpose>').choices(['invite', 'reset', 'verify']))
    .option('--expires-in <seconds>', 'or with a unit, such as 2h', readValue(seconds(1)))
    .action((user, purpose, options, command) =>
      perform(command, 'createUserLink', { ...options, user, purpose }),
    )

  about(users, 'export', "print a user's data as JSON").action((user, options, command) =>
    perform(command, 'exportUser', { ...options, user }),
  )

  about(users, 'delete', 'delete a user with their sessions, API keys and second factors')
    .option('--erase', 'also strip the personal fields from their audit events')
    .addOption(reason)
    .action((user, options, command) => perform(command, 'deleteUser', { ...options, user }))

  users
    .command('import')
    .description('import accounts with their password hashes: every row, or none')
    .argument('<file>', 'CSV or JSON, your own or as another system exports it; - for standard input')
    .option('--tenant <tenant>', 'for rows that name none', filled)
    .option('--dry-run', 'check every row, and import nothing')
    .option('--ignore-column <name>', 'leave this column unread; repeat it for several', collect)
    .option(
      '--firebase-hash-config <file>',
      "a file with a Firebase project's password hash parameters",
      filled,
    )
    .action(async (path, { ignoreColumn: ignore, firebaseHashConfig: config, ...options }, command) => {
      const { readUserFile } = await import('../user-import/read.ts')
      const { readFirebaseParameters } = await import('../user-import/stored-hashes.ts')
      const firebase = config && readFirebaseParameters(await readInput(config), config)
      const file = path === '-' ? 'standard input' : path
      const { ignoredColumns, ...read } = readUserFile(await readInput(path), file, { ignore, firebase })
      if (ignoredColumns.length > 0) printNote(`Ignoring the columns ${JSON.stringify(ignoredColumns)}.`)
      await perform(command, 'importUsers', { ...options, file, ...read })
    })

  program
    .command('admin')
    .description('recover access')
    .command('reset')
    .description(
      'give an admin a new password, clear their second factors and revoke their sessions; creates an admin if there is none',
    )
    .argument('[username]', 'by default the oldest admin of all tenants', filled)
    .addOption(passwordStdin)
    .action(async (username, options, command) =>
      perform(command, 'resetAdmin', { ...(await withPassword(options)), username }),
    )
}
