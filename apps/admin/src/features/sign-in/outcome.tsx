import { hasCode } from '@hallpass/client'
import { Link, useSearchParams } from 'react-router'
import { t } from '../../ui/language.ts'
import { EntryPage } from '../../ui/page.tsx'
import { ErrorState, Loading } from '../../ui/states.tsx'

interface OutcomeProps {
  title: string
  description: string
  tenant?: string
  onward?: string
}

/** A last page, which leads to the sign-in and keeps `next`. */
export function Outcome({ tenant, onward = t('signIn.goTo'), ...text }: OutcomeProps) {
  const params = new URLSearchParams(useSearchParams()[0])
  if (tenant) params.set('tenant', tenant === 'default' ? '' : tenant)
  return (
    <EntryPage {...text}>
      <Link className="button" to={{ pathname: '/login', search: params.toString() }}>
        {onward}
      </Link>
    </EntryPage>
  )
}

/** Stands in for a link's page until the server has said what the link is for. */
export function UnreadLink({ token, error, advice }: { token: string; error: Error | null; advice: string }) {
  if (!token || hasCode(error, 'invalid_token', 'invalid_request')) {
    return <Outcome title={t('link.deadTitle')} description={advice} />
  }
  if (!error) return <Loading />
  return (
    <EntryPage title={t('common.notAvailable')}>
      <ErrorState error={error} onRetry={() => location.reload()} />
    </EntryPage>
  )
}
