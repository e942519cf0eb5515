import type { SessionJson } from '@hallpass/contract'
import { Monitor, Smartphone, SquareTerminal, Tablet } from 'lucide-react'
import type { ReactNode } from 'react'
import { Hint } from './hint.tsx'
import { t } from './language.ts'

type Described = Pick<SessionJson, 'client' | 'user_agent'>

export const deviceIcons = { desktop: Monitor, mobile: Smartphone, tablet: Tablet, other: SquareTerminal }

export const shortBrowserName = (browser: string) => browser.replace(/^Microsoft /, '')

/** "Firefox on Linux", or whichever of the two is known. */
export function onSystem(browser: string, os: string | null): string {
  return browser && os ? t('devices.browserOnSystem', { browser, os }) : browser || os || ''
}

/** "Chrome 131 on macOS", or for a script the start of its user agent. */
export function describeClient({ client, user_agent }: Described): string {
  const name = client.browser && shortBrowserName(client.browser)
  const browser = name && [name, client.browser_version?.split('.')[0]].join(' ').trim()
  const program = browser || user_agent?.split(' ')[0]?.slice(0, 40) || t('devices.unknownClient')
  return onSystem(program, client.os)
}

/** The client's name, with the whole user agent on hover and focus. */
export function ClientName({ of }: { of: Described }) {
  return of.user_agent ? <Hint detail={of.user_agent}>{describeClient(of)}</Hint> : describeClient(of)
}

export function Client({ of, note }: { of: Described; note?: ReactNode }) {
  const Icon = deviceIcons[of.client.device]
  return (
    <div className="identity client">
      <Icon />
      <div>
        <ClientName of={of} />
        {note && <div className="muted small truncate">{note}</div>}
      </div>
    </div>
  )
}
