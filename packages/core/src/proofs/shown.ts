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
    const semicolon = header.indexOf(';', at)
    const end = semicolon === -1 ? header.length : semicolon
    const equals = header.indexOf('=', at)
    if (equals !== -1 && equals < end) {
      // The app's own part of the name may hold the mark too.
      const id = header.slice(header.lastIndexOf('.', equals) + 1, equals)
      shown.push({ id, value: header.slice(equals + 1, end) })
    }
    at = header.indexOf(mark, end)
  }
  return shown
}
