import { type RefObject, useEffect } from 'react'
import { rowSelector } from '../ui/aim.ts'
import { focusRegion } from '../ui/focus.ts'

/** When the focused control goes, as Revoke does, the focus moves to the nearest row or section that is left. */
export function useKeptFocus(main: RefObject<HTMLElement | null>) {
  useEffect(() => {
    let focused: Element | undefined
    let nearby: (Element | null | undefined)[] = []

    function remember({ target }: FocusEvent) {
      if (!(target instanceof Element) || target.closest('dialog')) return
      focused = target
      // A row, and never its button: a key that is held down must not revoke the next session too.
      const row = target.closest(rowSelector)
      nearby = [row, row?.nextElementSibling, row?.previousElementSibling, target.closest('section')]
    }

    const observer = new MutationObserver(() => {
      if (!focused || (focused.isConnected && !focused.matches(':disabled'))) return
      if (document.querySelector('dialog[open]')) return
      if (document.activeElement !== document.body && document.activeElement !== focused) return
      focusRegion(nearby.find((element) => element?.isConnected) ?? main.current)
    })
    observer.observe(document.body, { childList: true, subtree: true, attributeFilter: ['disabled'] })
    addEventListener('focusin', remember)
    return () => {
      observer.disconnect()
      removeEventListener('focusin', remember)
    }
  }, [main])
}
