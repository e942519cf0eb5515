import type { ReactNode } from 'react'

export interface Column<Row> {
  header: string
  cell(row: Row): ReactNode
}

export interface Selection<Row> {
  ids: ReadonlySet<string>
  onChange(rows: Row[], selected: boolean): void
  /** Names a row for its checkbox, or gives undefined for a row that cannot be selected. */
  labelOf(row: Row): string | undefined
}

interface TableProps<Row> {
  label: string
  rows: readonly Row[]
  /** On a phone each row is a card, with the first column as its title. */
  columns: Column<Row>[]
  actions?: (row: Row) => ReactNode
  selection?: Selection<Row>
  dimmed?: (row: Row) => boolean
}

interface Identified {
  id: string
}

export function Table<Row extends Identified>(props: TableProps<Row>) {
  const { label, rows, columns, actions, selection, dimmed } = props
  return (
    <div className="table-frame">
      <table className="table" aria-label={label}>
        <thead>
          <tr>
            {selection && (
              <th scope="col" data-kind="select">
                <SelectAll rows={rows} selection={selection} />
              </th>
            )}
            {columns.map(({ header }) => (
              <th key={header} scope="col">
                {header}
              </th>
            ))}
            {actions && (
              <th scope="col" data-kind="actions">
                <span className="visually-hidden">Actions</span>
              </th>
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.id} data-selected={selection?.ids.has(row.id)} data-dimmed={dimmed?.(row)}>
              {selection && (
                <td data-kind="select">
                  <SelectRow row={row} selection={selection} />
                </td>
              )}
              {columns.map(({ header, cell }, index) => (
                <td key={header} data-label={header} data-kind={index === 0 ? 'title' : undefined}>
                  <div>{cell(row)}</div>
                </td>
              ))}
              {actions && (
                <td data-kind="actions">
                  <div className="row">{actions(row)}</div>
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  )
}

function SelectAll<Row extends Identified>(props: { rows: readonly Row[]; selection: Selection<Row> }) {
  const { rows, selection } = props
  const selectable = rows.filter((row) => selection.labelOf(row) !== undefined)
  const selected = selectable.filter((row) => selection.ids.has(row.id)).length
  return (
    <input
      type="checkbox"
      aria-label="Select all on this page"
      disabled={selectable.length === 0}
      checked={selected > 0 && selected === selectable.length}
      ref={(input) => {
        if (input) input.indeterminate = selected > 0 && selected < selectable.length
      }}
      onChange={(event) => selection.onChange(selectable, event.target.checked)}
    />
  )
}

function SelectRow<Row extends Identified>({ row, selection }: { row: Row; selection: Selection<Row> }) {
  const label = selection.labelOf(row)
  if (label === undefined) return null
  return (
    <input
      type="checkbox"
      aria-label={`Select ${label}`}
      checked={selection.ids.has(row.id)}
      onChange={(event) => selection.onChange([row], event.target.checked)}
    />
  )
}
