import { hasCode } from '@hallpass/contract/errors'
import type { UseQueryResult } from '@tanstack/react-query'
import { CircleAlert, Inbox, LoaderCircle, type LucideIcon } from 'lucide-react'
import { Component, type ReactNode, Suspense } from 'react'
import { isOutage } from '../shell/query-client.ts'
import { Button } from './button.tsx'
import { describeError } from './errors.ts'
import { t } from './language.ts'

export function Loading() {
  return (
    <div className="loading" role="status" aria-label={t('common.loading')}>
      <LoaderCircle className="spinner" />
    </div>
  )
}

interface EmptyProps {
  title: string
  icon?: LucideIcon
  action?: ReactNode
  children?: ReactNode
}

export function Empty({ title, icon: Icon = Inbox, action, children }: EmptyProps) {
  return (
    <div className="state">
      <span className="icon-tile">
        <Icon />
      </span>
      <div>
        <strong>{title}</strong>
        {children && <p className="muted">{children}</p>}
      </div>
      {action}
    </div>
  )
}

export function ErrorState({ error, onRetry }: { error: unknown; onRetry(): void }) {
  // Asking again would get the same answer.
  const mistyped = hasCode(error, 'invalid_request')
  return (
    <div role="alert">
      <Empty
        icon={CircleAlert}
        title={mistyped ? t('common.checkFilters') : t('common.notLoaded')}
        action={!mistyped && <Button onClick={onRetry}>{t('common.tryAgain')}</Button>}
      >
        {describeError(error)}
      </Empty>
    </div>
  )
}

interface LoadedProps<Data> {
  query: UseQueryResult<Data>
  children(data: Data): ReactNode
}

/** Shows a query's loading and error states, and then its data, which stays through an outage. */
export function Loaded<Data>({ query, children }: LoadedProps<Data>) {
  if (query.error && (query.data === undefined || !isOutage(query.error))) {
    return <ErrorState error={query.error} onRetry={() => query.refetch()} />
  }
  return query.data === undefined ? <Loading /> : children(query.data)
}

/** Waits for a lazy component, and keeps its failure from blanking the rest of the page. */
export class Boundary extends Component<{ children: ReactNode; fallback?: ReactNode }, { error?: unknown }> {
  override state: { error?: unknown } = {}

  static getDerivedStateFromError(error: unknown) {
    return { error }
  }

  override render() {
    // Most likely the server was upgraded and the script has a new name, which a reload finds.
    if (this.state.error) return <ErrorState error={this.state.error} onRetry={() => location.reload()} />
    const { fallback = <Loading />, children } = this.props
    return <Suspense fallback={fallback}>{children}</Suspense>
  }
}
