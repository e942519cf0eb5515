import { ChevronLeft } from 'lucide-react'
import { served } from '../shell/served.ts'
import { t } from './language.ts'

export const appName = served.name ?? 'Hallpass'

function Logo() {
  if (served.logo) return <img className="logo" src={served.logo} alt="" />
  if (served.name) return null
  return (
    <svg className="logo" viewBox="0 0 24 24" aria-hidden="true">
      <rect width="24" height="24" rx="6" />
      <path
        d="M8 6.5v11M16 6.5v11M8 13.5l8-3"
        fill="none"
        stroke="#fff"
        strokeWidth="2.2"
        strokeLinecap="round"
      />
    </svg>
  )
}

export function Brand() {
  const Element = served.home ? 'a' : 'div'
  return (
    <Element className="brand" href={served.home?.url}>
      <Logo />
      <span className="truncate">{appName}</span>
    </Element>
  )
}

export function HomeLink() {
  if (!served.home) return null
  return (
    <a className="back-link" href={served.home.url}>
      <ChevronLeft />
      {t('common.backToApp', { app: served.home.name })}
    </a>
  )
}
