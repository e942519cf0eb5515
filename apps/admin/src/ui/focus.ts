/** Focuses something that is not a control, so that Tab goes on from there. */
export function focusRegion(element: Element | null | undefined) {
  if (!(element instanceof HTMLElement)) return
  element.tabIndex = -1
  element.focus({ preventScroll: true })
}
