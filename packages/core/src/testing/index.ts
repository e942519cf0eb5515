export { signInUnchecked, type TestUser } from './sign-in.ts'
export { ageTables, copyTables, restoreTables } from './tables.ts'
