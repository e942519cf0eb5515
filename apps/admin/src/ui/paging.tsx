import { ChevronLeft, ChevronRight } from 'lucide-react'
import { useRef } from 'react'
import { Navigate, useLocation, useSearchParams } from 'react-router'
import { Button } from './button.tsx'
import { focusRegion } from './focus.ts'
import { t } from './language.ts'

/** The page that the URL names. Each further list on one page needs a `param` of its own. */
export function useCursor(param = 'cursor'): string | undefined {
  return useSearchParams()[0].get(param) || undefined
}

interface PagingProps {
  /** The list's `next_cursor`. */
  next: string | null
  param?: string
  /** The rows and `next` are still the last page's. */
  busy?: boolean
  /** The page has no rows. If it is a later one, the first is shown in its place. */
  empty?: boolean
}

export function Paging({ next, param = 'cursor', busy, empty }: PagingProps) {
  const [params, setParams] = useSearchParams()
  const cursor = useCursor(param)
  // A cursor only leads forward, so the way back is kept with the history entry.
  const trails: Record<string, string[]> | null = useLocation().state
  const trail = (cursor && trails?.[param]) || []
  const ref = useRef<HTMLDivElement>(null)
  if (!cursor && !next) return null
  if (cursor && empty && !busy) {
    const rest = new URLSearchParams([...params].filter(([name]) => name !== param))
    return <Navigate to={{ search: `?${rest}` }} replace />
  }

  function go(to: string | null | undefined, way: string[]) {
    if (busy) return
    const changed = new URLSearchParams(params)
    if (to) changed.set(param, to)
    else changed.delete(param)
    setParams(changed, { state: { ...trails, [param]: way } })
    const list = ref.current?.closest('.section, main')
    if (list && list.getBoundingClientRect().top < 0) list.scrollIntoView()
    focusRegion(list)
  }

  return (
    <div ref={ref} className="paging">
      <Button
        size="small"
        icon={ChevronLeft}
        disabled={!cursor}
        onClick={() => go(trail.at(-1), trail.slice(0, -1))}
      >
        {cursor && trail.length === 0 ? t('common.firstPage') : t('common.previousPage')}
      </Button>
      <Button size="small" disabled={!next} onClick={() => go(next, [...trail, cursor ?? ''])}>
        {t('common.nextPage')}
        <ChevronRight />
      </Button>
    </div>
  )
}
