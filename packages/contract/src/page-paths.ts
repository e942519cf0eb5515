/** The page that accepts an invitation, reset or verification. */
export const linkPath = '/link'

export const forgotPath = '/forgot-password'
export const signUpPath = '/sign-up'

/** The token is in the fragment, which reaches no server or log. */
export function linkUrl(mountUrl: string, token: string, next?: string | null, path = linkPath): string {
  return `${pageUrl(mountUrl, path, next)}#token=${token}`
}

export function pageUrl(mountUrl: string, path: string, next?: string | null): string {
  return `${mountUrl}${path}${next ? `?${new URLSearchParams({ next })}` : ''}`
}

/** Where a tab that was opened to reauthenticate, at the host or at a provider, ends up. */
export const reauthenticatedPath = '/reauthenticated'

/** Pages for built-in accounts. Under `users: 'host'` these paths are left to the host. */
const builtinPages = ['/login', '/setup', linkPath]

const commonPages = ['/account', '/admin', reauthenticatedPath]

/**
 * Whether a path below the router's mount is answered with the pages' `index.html`.
 * `offered` are the optional pages that are on. Until then the app may have its own at those paths.
 */
export function isPagePath(path: string, users: 'builtin' | 'host', offered: string[] = []): boolean {
  if (path.startsWith('/admin/')) return true
  const page = path.replace(/\/$/, '')
  return (
    commonPages.includes(page) ||
    offered.includes(page) ||
    (users === 'builtin' && builtinPages.includes(page))
  )
}
