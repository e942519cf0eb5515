import { useEffect, useState } from 'react'

let isLeaving = false

/** For a call that makes this browser someone else's. A reload would cancel the way to `url`, so there is none. */
export async function changeUser(url: string, call: () => Promise<unknown>): Promise<void> {
  isLeaving = true
  try {
    await call()
  } catch (error) {
    isLeaving = false
    throw error
  }
  // Restored by the Back button, this page would still show what it read for the first user.
  addEventListener('pageshow', () => location.reload())
  location.assign(url)
}

/** Reloads once someone else has signed in from another tab, so that they see nothing read for the first user. */
export function useUserChange(userId: string): boolean {
  const [first] = useState(userId)
  const changed = userId !== first
  useEffect(() => {
    if (changed && !isLeaving) location.reload()
  }, [changed])
  return changed
}
