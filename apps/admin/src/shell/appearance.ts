import type { Preferences } from '@hallpass/contract'
import { served } from './served.ts'

const key = 'hallpass.appearance'

/** Also keeps a copy, so that the next page has the right colours before it knows who is signed in. */
export function applyAppearance({ theme, palette }: Pick<Preferences, 'theme' | 'palette'>) {
  Object.assign(document.documentElement.dataset, { theme, palette })
  try {
    localStorage.setItem(key, JSON.stringify({ theme, palette }))
  } catch {
    // Storage can be turned off.
  }
}

/** A brand's colour takes the place of every palette. */
export function applyBrandColors() {
  if (!served.colors) return
  const { style } = document.documentElement
  style.setProperty('--accent', served.colors.accent)
  style.setProperty('--accent-fill', served.colors.fill)
}

export function restoreAppearance() {
  try {
    applyAppearance(JSON.parse(localStorage.getItem(key) ?? ''))
  } catch {
    // Nothing was kept, so the system's theme applies.
  }
}
