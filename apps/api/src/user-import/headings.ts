import { letters } from '../text/suggest.ts'

/** Works something out once for each heading, which a large file repeats in every row. */
export function perHeading<Result>(work: (heading: string) => Result): (heading: string) => Result {
  const results = new Map<string, Result>()
  return (heading) => {
    if (!results.has(heading)) results.set(heading, work(heading))
    return results.get(heading) as Result
  }
}

/** A heading without its letter case and punctuation. */
export const nameOf = perHeading(letters)

export const wordsOf = perHeading((heading) =>
  heading
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z0-9]+/)
    .filter(Boolean),
)
