import { type ReactNode, useState } from 'react'
import { Link, useSearchParams } from 'react-router'
import { useConfig } from '../../shell/config.ts'
import { safeNext } from '../../shell/next-url.ts'
import { Field } from '../../ui/field.tsx'
import { Form, type FormValues } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { EntryPage } from '../../ui/page.tsx'
import { ConnectionProblem } from './connection-problem.tsx'

interface MailRequestProps {
  title: string
  description?: string
  submitLabel: string
  send(request: { email: string; next?: string }, form: FormValues): Promise<void>
  describeSent(email: string): string
  /** Fields after the email address. */
  children?: ReactNode
}

/** The page's `next`, in a form that the server accepts for a link. */
export function useNextForMail(): string | undefined {
  const url = safeNext(useSearchParams()[0].get('next'), location.origin, useConfig().trusted_origins)
  // As a path, since the server knows this site only as publicUrl.
  const next = url?.startsWith(`${location.origin}/`) ? url.slice(location.origin.length) : url
  return next && next.length <= 2000 && !next.startsWith('//') ? next : undefined
}

export function MailSent({ description, children }: { description: string; children?: ReactNode }) {
  return (
    <EntryPage title={t('mailSent.title')} description={<span role="status">{description}</span>}>
      <p className="muted small">{t('mailSent.hint')}</p>
      {children}
    </EntryPage>
  )
}

/** Asks for a link by mail, and then says to look for it. */
export function MailRequestPage({ send, describeSent, submitLabel, children, ...text }: MailRequestProps) {
  const next = useNextForMail()
  const [params] = useSearchParams()
  const [sentTo, setSentTo] = useState<string>()
  const back = (
    <Link className="link centered" to={{ pathname: '/login', search: params.toString() }}>
      {t('signIn.backTo')}
    </Link>
  )

  async function submit(form: FormValues) {
    const email = form.text('email').trim()
    await send({ email, next }, form)
    setSentTo(email)
  }

  if (sentTo) return <MailSent description={describeSent(sentTo)}>{back}</MailSent>
  return (
    <EntryPage {...text}>
      <ConnectionProblem />
      <Form submitLabel={submitLabel} onSubmit={submit}>
        {/* A field of type email refuses a name with an accent before the @. */}
        <Field
          label={t('email.label')}
          name="email"
          inputMode="email"
          autoComplete="email"
          required
          autoFocus
        />
        {children}
      </Form>
      {back}
    </EntryPage>
  )
}
