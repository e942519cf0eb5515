import type { FactorJson } from '@hallpass/contract'
import { Fingerprint, LifeBuoy, Smartphone } from 'lucide-react'
import type { ReactNode } from 'react'
import { Badge } from '../../ui/badge.tsx'
import { rich, t } from '../../ui/language.ts'
import { ListItem } from '../../ui/page.tsx'
import { Time } from '../../ui/time.tsx'

export const factorName = (factor: FactorJson) => factor.name ?? t('totp.title')

export function FactorItem({ factor, actions }: { factor: FactorJson; actions?: ReactNode }) {
  const { kind, domain, created_at, last_used_at } = factor
  return (
    <ListItem
      icon={kind === 'passkey' ? Fingerprint : Smartphone}
      title={<span className="truncate">{factorName(factor)}</span>}
      actions={actions}
    >
      {domain && `${t('passkey.forSite', { domain })} · `}
      {rich('factors.addedAt', { time: <Time value={created_at} /> })} ·{' '}
      {last_used_at
        ? rich('factors.lastUsed', { time: <Time value={last_used_at} /> })
        : t('common.notUsedYet')}
    </ListItem>
  )
}

export function RecoveryCodesItem({ left, actions }: { left: number; actions?: ReactNode }) {
  return (
    <ListItem
      icon={LifeBuoy}
      title={
        <>
          {t('recoveryCodes.title')}{' '}
          {left <= 3 && (
            <Badge tone="warning">{left ? t('recoveryCodes.fewLeft') : t('recoveryCodes.noneLeft')}</Badge>
          )}
        </>
      }
      actions={actions}
    >
      {t('recoveryCodes.left', { count: left })}
    </ListItem>
  )
}
