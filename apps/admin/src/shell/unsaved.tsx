import { useEffect, useState } from 'react'
import { useLocation, useNavigate, useNavigationType } from 'react-router'
import { Button } from '../ui/button.tsx'
import { Dialog } from '../ui/dialog.tsx'
import { createStore } from '../ui/store.ts'

const unsavedForms = createStore(0)

/** While `unsaved` is true, leaving the page asks first. */
export function useUnsaved(unsaved: boolean) {
  useEffect(() => {
    if (!unsaved) return
    const ask = (event: Event) => event.preventDefault()
    addEventListener('beforeunload', ask)
    unsavedForms.set(unsavedForms.get() + 1)
    return () => {
      removeEventListener('beforeunload', ask)
      unsavedForms.set(unsavedForms.get() - 1)
    }
  }, [unsaved])
}

/**
 * The location to show, which stays behind the browser's until `question` is answered.
 * React Router's own blocker needs its data router, which would weigh on the sign-in page.
 */
export function useShownLocation() {
  const location = useLocation()
  const navigate = useNavigate()
  const how = useNavigationType()
  const unsaved = unsavedForms.useValue() > 0
  const [last, setLast] = useState(location)
  const held = unsaved && last.pathname + last.search !== location.pathname + location.search
  if (!held && last !== location) setLast(location)

  const stay = () => (how === 'PUSH' ? navigate(-1) : navigate(last, { replace: how === 'REPLACE' }))
  const question = held && (
    <Dialog title="Discard your changes?" description="They have not been saved." onClose={stay}>
      <div className="form-actions">
        <Button onClick={stay}>Keep editing</Button>
        <Button variant="danger" onClick={() => setLast(location)}>
          Discard changes
        </Button>
      </div>
    </Dialog>
  )
  return { location: held ? last : location, question }
}
