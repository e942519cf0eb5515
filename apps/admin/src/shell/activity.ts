let acted = false

for (const type of ['pointerdown', 'keydown', 'wheel']) {
  addEventListener(type, () => (acted = true), { capture: true, passive: true })
}

/** Whether the user has clicked, typed or scrolled since this was last asked. */
export function takeActivity(): boolean {
  const answer = acted
  acted = false
  return answer
}
