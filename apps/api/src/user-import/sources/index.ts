import { letters } from '../../text/suggest.ts'
import { accountTables } from './account-tables.ts'
import { auth0 } from './auth0.ts'
import { clerk } from './clerk.ts'
import { django } from './django.ts'
import { firebase } from './firebase.ts'
import { keycloak } from './keycloak.ts'
import type { ExportRow, Source } from './source.ts'
import { supabase } from './supabase.ts'

const sources = [django, keycloak, firebase, clerk, supabase, auth0, accountTables]

export function sourceOf(rows: ExportRow[], headings: Set<string>): Source | undefined {
  const names = new Set([...headings].map(letters))
  return sources.find((source) => source.recognises((heading) => names.has(letters(heading)), rows))
}
