import type { Route } from '../../packages/contract/src/route.ts'
import { routes } from '../../packages/contract/src/routes.ts'
import { code, sections } from './markdown.ts'

function caller({ access }: Route): string {
  if (access === 'public') return 'Anyone'
  return access === 'signed_in' ? 'User' : code(access)
}

/** The page's introduction explains each letter. */
function rules(route: Route): string {
  return [
    route.sessionOnly && 'S',
    route.recentAuth && (route.recentAuth === 'always' ? 'R' : 'C'),
    route.allTenants && 'T',
    route.builtinOnly && 'B',
  ]
    .filter(Boolean)
    .join(',')
}

const titles = {
  '/v2/auth/': 'Authentication and your account',
  '/v2/admin/': 'Administration',
  '/': 'Other routes',
}
const sectionOf = (path: string) =>
  Object.entries(titles).find(([prefix]) => path.startsWith(prefix))?.[1] ?? ''

export function routeTables(table: Record<string, Route> = routes): string {
  const rows = Object.entries(table).flatMap(([key, route]) => {
    if (!route.summary.trim()) throw new Error(`The route ${key} has no summary.`)
    const [method = '', path = ''] = key.split(' ')
    const cells = [method, code(path), caller(route), rules(route), route.summary]
    return route.internal ? [] : [{ path, section: sectionOf(path), cells }]
  })
  rows.sort((a, b) => a.path.localeCompare(b.path, 'en'))
  return sections(['Method', 'Path', 'Caller', 'Rules', 'Summary'], rows, Object.values(titles))
}
