export interface Listed {
  id: string
  created_at: string
  status: string
}

/** With `gone`, it has ended or left the list, and only keeps its place. */
export type Held<Row> = Row & { gone?: true }

/** One page of a list, newest first. */
export interface RowPage<Row> {
  rows: Held<Row>[]
  next: string | null
}

/** Brings the rows on the screen up to date without adding, removing or moving any. */
export function holdRows<Row extends Listed>(shown: RowPage<Row>, latest: RowPage<Row>) {
  const latestById = new Map(latest.rows.map((row) => [row.id, row]))
  const shownIds = new Set(shown.rows.map((row) => row.id))
  const isBeyond = ({ rows, next }: RowPage<Row>, row: Row) =>
    next !== null && row.created_at <= (rows.at(-1)?.created_at ?? '')

  const rows = shown.rows.map((row): Held<Row> => {
    const now = latestById.get(row.id)
    if (now?.status === row.status) return now
    // Newer rows may have pushed it on to the next page, which says nothing about it.
    return !now && isBeyond(latest, row) ? row : { ...row, gone: true }
  })
  const waiting = latest.rows.filter((row) => !shownIds.has(row.id) && !isBeyond(shown, row)).length
  return { rows, next: shown.next, waiting }
}
