import type { KeyJson } from '@hallpass/contract'
import { KeyRound, type LucideIcon, RadioTower, Server } from 'lucide-react'
import { t } from '../../ui/language.ts'

export const kinds: Record<KeyJson['kind'], { label: string; icon: LucideIcon; header: string }> = {
  personal: { label: 'Personal', icon: KeyRound, header: 'Authorization: Bearer' },
  agent: { label: 'Agent', icon: Server, header: 'X-Agent-Token' },
  collector: { label: 'Collector', icon: RadioTower, header: 'X-API-Key' },
}

export const scopeName = (scope: KeyJson['scope']) => t(`keys.scope.${scope}`)

export const keyName = (key: KeyJson) => key.subject ?? key.name ?? key.id

/** Enough of the token to tell which one a program holds. */
export const tokenHint = (key: KeyJson) => `hallpass_${key.prefix}_…${key.last_four}`

export const keyPath = (key: KeyJson) => `/admin/keys/${key.id}`
