import { useAuth } from '@hallpass/client/react'
import { type ReactNode, useActionState } from 'react'
import { useTexts } from './texts.ts'

interface Props {
  url: string
  submit: string
  done: string
  children?: ReactNode
}

/** Posts its fields to one of the app's protected routes, and says what came of it. */
export function PostForm({ url, submit, done, children }: Props) {
  const { client } = useAuth()
  const t = useTexts()

  async function post(form: FormData): Promise<string> {
    const body = JSON.stringify(Object.fromEntries(form))
    const headers = { 'content-type': 'application/json' }
    const response = await client.fetch(url, { method: 'POST', headers, body })
    if (response.ok) return done
    // The error's own message is English, so the page translates its reason.
    const { reason } = await response.json()
    if (reason === 'email_unverified') return t.unverified
    return reason === 'impersonation' ? t.onlyTheUser : t.failed
  }
  const [outcome, action, busy] = useActionState(
    (_: string, form: FormData) => post(form).catch(() => t.failed),
    '',
  )

  return (
    <form action={action}>
      {children}
      <button type="submit" disabled={busy}>
        {submit}
      </button>
      <output>{!busy && outcome}</output>
    </form>
  )
}
