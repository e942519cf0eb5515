import { useMemo } from 'react'
import { useViewer } from '../shell/viewer.ts'
import { useNow } from './clock.ts'
import { Hint } from './hint.tsx'
import { exactTime, knownTimezone, relativeTime } from './time-format.ts'
import { currentName } from './timezones.ts'

/** The user's timezone for `Intl`, or undefined for the browser's own. */
export function useTimezone(): string | undefined {
  const { timezone } = useViewer().user.preferences
  return useMemo(() => {
    const known = knownTimezone(timezone)
    return known && currentName(known)
  }, [timezone])
}

export function ExactTime({ value }: { value: string }) {
  return <time dateTime={value}>{exactTime(Date.parse(value), useTimezone())}</time>
}

/** "5 min ago", with the exact time on hover and focus. */
export function Time({ value }: { value: string }) {
  const now = useNow(20_000)
  return (
    <Hint detail={<ExactTime value={value} />}>
      <time dateTime={value}>{relativeTime(Date.parse(value), now)}</time>
    </Hint>
  )
}
