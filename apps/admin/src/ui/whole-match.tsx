import { Button } from './button.tsx'

/** Says that a search was read as a whole name or address, and offers all that contains it. */
export function WholeMatch({ onPartial }: { onPartial(): void }) {
  return (
    <div className="row muted small">
      <span>Only exact matches are shown.</span>
      <Button size="small" variant="ghost" onClick={onPartial}>
        Show partial matches
      </Button>
    </div>
  )
}
