import type { AuditEventJson } from '@hallpass/contract'
import { auditActions, isAuditAction } from '@hallpass/contract/audit-actions'
import { onSystem, shortBrowserName } from '../../ui/client.tsx'
import { language } from '../../ui/language.ts'
import { endingName, methodName } from '../sessions/session-wording.ts'

type Described = Pick<AuditEventJson, 'action' | 'details'>

const alarming = new Set([
  'login.failure',
  'refresh_token.reuse',
  'session.theft_detected',
  'key.flag',
  'admin.reset',
])

export const isAlarming = ({ action }: Described) => alarming.has(action)

/** A newer node may have written an action that these pages do not know. */
export function eventTitle({ action }: Described): string {
  return isAuditAction(action) ? auditActions[action] : action
}

function holder(value: unknown): string {
  const { ip, browser, os }: Record<string, unknown> = Object(value)
  const client = [typeof browser === 'string' && shortBrowserName(browser), os].filter(Boolean).join(' on ')
  return `${client || 'Unknown client'} at ${ip ?? 'an unknown IP address'}`
}

/** "Password · Firefox on Linux": the few details that tell one event of a kind from another. */
export function eventSummary({ action, details }: Described): string {
  const text = (key: string) => (typeof details[key] === 'string' ? details[key] : '')
  const reason = text('reason') === text('end_reason') ? '' : text('reason')
  const parts = [
    text('name') ||
      text('subject') ||
      text('username') ||
      text('provider') ||
      (language.get().find(`activity.purpose.${text('purpose')}`) ?? text('purpose')),
    text('origin') || text('signal'),
    methodName(text('method')),
    onSystem(shortBrowserName(text('browser')), text('os')),
    text('session_ip'),
    text('session_last_ip') && `latest ${text('session_last_ip')}`,
    details.older !== undefined && `${holder(details.older)}, and ${holder(details.newer)}`,
    endingName(text('end_reason')),
    typeof details.count === 'number' && `${details.count.toLocaleString('en')} in all`,
    Object.keys(details.changes ?? {}).join(', '),
    action === 'login.failure' ? reason.replaceAll('_', ' ') : reason,
  ]
  return parts.filter(Boolean).join(' · ')
}
