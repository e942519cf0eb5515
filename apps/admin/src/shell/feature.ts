import type { ManagedUserJson, Permission, SignedInJson } from '@hallpass/contract'
import type { MessageKey } from '@hallpass/contract/messages/catalogue'
import type { LucideIcon } from 'lucide-react'
import { type ComponentType, type FunctionComponent, lazy } from 'react'
import type { Config } from './config.ts'
import type { Viewer } from './viewer.ts'

/** Who is shown something. With neither field, everyone who is signed in. */
export interface Audience {
  permission?: Permission
  when?(viewer: Viewer): boolean
}

export const navGroups = ['monitor', 'manage', 'settings', 'you'] as const

export interface PageEntry extends Audience {
  /** A react-router path, such as `/admin/users/:id`. */
  path: `/admin/${string}` | '/account'
  component: ComponentType
  nav?: {
    /** The account page shows the menu too, so it is translated. */
    label: Extract<MessageKey, `nav.${string}`>
    icon: LucideIcon
    group: (typeof navGroups)[number]
    order: number
    /** Left out for someone who sees only one tenant. */
    multiTenant?: true
  }
}

export interface PublicPageEntry {
  /** The server answers only the paths in the contract's `page-paths.ts`. */
  path: string
  component: ComponentType
}

export interface Slot<Props> extends Audience {
  /** Lowest first. */
  order: number
  component: ComponentType<Props>
}

export interface Tab<Props> {
  label: string
  /** Lowest first. The password's is 50. */
  order: number
  component: ComponentType<Props>
}

export interface SignInProps {
  /** The absolute URL to end up at, already checked. */
  next: string
  /** From the page's `?tenant=`. */
  tenant: string | undefined
  /** Takes a call that signs in, and goes on to the second factor, a pending step or `next`. */
  signIn(attempt: Promise<SignedInJson>): Promise<void>
}

export interface SecondFactorProps extends Pick<SignInProps, 'signIn'> {
  challenge: string
  methods: string[]
  /** Returns to the first step, as when the challenge has run out. */
  restart(message?: string): void
}

export interface StepProps {
  onDone(): void
}

export type Pending = NonNullable<SignedInJson['pending']>

/** What a folder of `features/` adds to the pages, as the default export of its `feature.ts`. */
export interface Feature {
  pages?: PageEntry[]
  publicPages?: PublicPageEntry[]
  /** Each renders a `Section`. Devices are 10, the password 20, preferences 70 and the data export 90. */
  accountSections?: Slot<object>[]
  /** Each renders a `Section`. Sessions are 10, and blocking and deleting 90. */
  userSections?: Slot<{ user: ManagedUserJson }>[]
  /** Shown above every page that needs a session. */
  banners?: Slot<object>[]
  /** Shown in place of the sign-in page, by why the session ended. Each renders an `EntryPage`. */
  signedOutPages?: Record<string, ComponentType>
  /** Shown above the sign-in form. */
  signInButtons?: Omit<Slot<SignInProps>, keyof Audience>[]
  signInTabs?(config: Config): Tab<SignInProps>[] | Promise<Tab<SignInProps>[]>
  /** Answers `mfa_required`. It renders an `EntryPage`. */
  secondFactorStep?: ComponentType<SecondFactorProps>
  /** What a session must do before it opens anything else. Each renders an `EntryPage`. */
  pendingSteps?: Partial<Record<Pending, ComponentType<StepProps>>>
  /** Ways for a built-in account to answer `reauthentication_required`. */
  reauthenticationTabs?(config: Viewer['config']): Tab<StepProps>[] | Promise<Tab<StepProps>[]>
  /** Mounted on every page that needs a session, and afresh for each new session. */
  whileSignedIn?: ComponentType[]
  /** Ends a built-in account's session in place of the plain logout. It may give a URL to go on to. */
  signOut?(): Promise<string | null>
}

/** A component whose file is fetched when it is first shown: `lazily(() => import('./page.tsx'), 'Page')`. */
export function lazily<Name extends string, Module extends Record<Name, FunctionComponent<never>>>(
  load: () => Promise<Module>,
  name: Name,
): Module[Name] {
  const component: unknown = lazy(async () => {
    const loaded: unknown = (await load())[name]
    return { default: loaded as FunctionComponent }
  })
  return component as Module[Name]
}
