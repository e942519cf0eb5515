import { ChevronLeft, type LucideIcon } from 'lucide-react'
import { type ReactNode, useEffect, useId } from 'react'
import { Link } from 'react-router'
import { appName, Brand, HomeLink } from './brand.tsx'

interface Titled {
  title: string
  description?: ReactNode
  actions?: ReactNode
  children?: ReactNode
}

function useTitle(title: string) {
  useEffect(() => {
    document.title = `${title} · ${appName}`
  }, [title])
}

interface PageProps extends Titled {
  /** For a page of sections and forms rather than one wide table. */
  narrow?: boolean
  /** The page above this one, or the app's home page. */
  back?: { to: string; label: string } | 'home'
}

export function Page({ title, description, actions, narrow, back, children }: PageProps) {
  useTitle(title)
  return (
    <div className="page" data-narrow={narrow}>
      <header>
        {back === 'home' && <HomeLink />}
        {typeof back === 'object' && (
          <Link className="back-link" to={back.to}>
            <ChevronLeft />
            {back.label}
          </Link>
        )}
        <div className="heading">
          <div>
            <h1>{title}</h1>
            {description && <p className="muted">{description}</p>}
          </div>
          {actions && <div className="row">{actions}</div>}
        </div>
      </header>
      {children}
    </div>
  )
}

export function Section({ title, description, actions, children }: Titled) {
  const id = useId()
  return (
    <section className="section" aria-labelledby={id}>
      <div className="heading">
        <div>
          <h2 id={id}>{title}</h2>
          {description && <p className="muted">{description}</p>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </div>
      {children}
    </section>
  )
}

/** A whole page that is one card, for someone who is not signed in yet. */
export function EntryPage({ title, description, children }: Omit<Titled, 'actions'>) {
  useTitle(title)
  return (
    <main className="entry">
      <Brand />
      <div className="card stack">
        <header>
          <h1>{title}</h1>
          {description && <p className="muted">{description}</p>}
        </header>
        {children}
      </div>
      <HomeLink />
    </main>
  )
}

export function List({ children }: { children: ReactNode }) {
  return <ul className="list">{children}</ul>
}

interface ListItemProps {
  icon?: LucideIcon
  title: ReactNode
  actions?: ReactNode
  children?: ReactNode
}

export function ListItem({ icon: Icon, title, actions, children }: ListItemProps) {
  return (
    <li>
      {Icon && (
        <span className="icon-tile">
          <Icon />
        </span>
      )}
      <div className="list-text">
        <strong className="row">{title}</strong>
        {children && <div className="muted small">{children}</div>}
      </div>
      {actions && <div className="row">{actions}</div>}
    </li>
  )
}

/** Labelled values, by label. An undefined one is left out. */
export function Facts({ items }: { items: Record<string, ReactNode> }) {
  const given = Object.entries(items).filter(([, value]) => value !== undefined)
  return (
    <dl className="card facts">
      {given.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  )
}
