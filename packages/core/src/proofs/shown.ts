import type { Proof } from '../credentials/protection.ts'

/** What stands between the first part of a proof cookie's name and its id. */
export const proofMark = '.proof.'
export const deviceMark = '.device.'

/** A browser holds a few. Each may cost a signature to check. */
const mostShown = 200

/** The cookies whose names hold this mark. The rest of a name proves nothing, since the value is signed. */
export function shownIn(header: string | undefined, mark: string): Proof[] {
  const shown: Proof[] = []
  if (header === undefined) return shown
  for (let at = header.indexOf(mark); at !== -1 && shown.length < mostShown; ) {
    const start = at + mark.length
    const equals = header.indexOf('=', start)
    const semicolon = header.indexOf(';', start)
    const end = semicolon === -1 ? header.length : semicolon
    at = header.indexOf(mark, start - 1)
    // The app's own part of the name may hold the mark too, and then the last one counts.
    if (equals === -1 || equals > end || (at !== -1 && at < equals)) continue
    shown.push({ id: header.slice(start, equals), value: header.slice(equals + 1, end) })
  }
  return shown
}
