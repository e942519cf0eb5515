export const rowSelector = 'tbody tr, .list > li'

const rowOf = ({ target }: Event) => (target instanceof Element ? target.closest(rowSelector) : null)

let pressed: Element | null = null
let aiming = false

addEventListener('pointerdown', (event) => {
  pressed = rowOf(event)
  // A finger cannot be seen on its way to the next row.
  aiming = pressed !== null && event.pointerType === 'touch'
})
addEventListener('pointermove', (event) => {
  if (event.pointerType === 'touch') return
  const row = rowOf(event)
  aiming = row !== null && row !== pressed
})

/** Whether the pointer has moved on to another row since the last click, so that moving the rows would misdirect it. */
export const isAiming = () => aiming
