/** React Native's `URL` joins a path to its base as text, and adds a slash to a whole URL. */
const followsStandard = () => new URL('/b', 'https://example.com/a/').href === 'https://example.com/b'

const scheme = /^[a-z][a-z\d+.-]*:/i
const origin = /^[a-z][a-z\d+.-]*:\/\/[^/\\?#]*/i

function withoutDots(path: string): string {
  const kept: string[] = []
  for (const segment of path
    .replace(/\/\.\.?$/, '$&/')
    .split('/')
    .slice(1)) {
    if (segment === '..') kept.pop()
    else if (segment !== '.') kept.push(segment)
  }
  return `/${kept.join('/')}`
}

/** Resolves a URL as a link on a page at `mount` would be. `mount` ends in a slash. */
export function resolveUrl(url: string, mount: string): string {
  if (followsStandard()) return new URL(url, new URL(mount, globalThis.location?.href)).href
  const [site] = origin.exec(mount) ?? []
  if (!site) throw new TypeError('Outside a browser, baseUrl must be a full URL')
  if (scheme.test(url)) return url
  if (url.startsWith('//')) return site.replace(/\/\/.*/, '') + url
  const path = url.startsWith('/') ? url : mount.slice(site.length) + url
  return site + path.replace(/^[^?#]*/, withoutDots)
}

/** Read as text, an unusual spelling of an origin equals no other, and so is sent no credential. */
export function originOf(url: string): string {
  if (followsStandard()) return new URL(url).origin
  const [written = 'null'] = origin.exec(url) ?? []
  return written.toLowerCase().replace(/^(https:.*):443$|^(http:.*):80$/, '$1$2')
}
