import type { IncomingMessage } from 'node:http'
import type { ServedPage } from '@hallpass/contract/served-page'
import { brandColors, type Config } from '@hallpass/core'
import escapeHtml from 'escape-html'

type Brand = Config['brand']

/** The logo, or for a brand without one its initial. */
export function faviconOf({ name, logo, color = '#4f52d3' }: Brand): string | undefined {
  if (logo || !name) return logo
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">' +
    `<rect width="24" height="24" rx="6" fill="${brandColors(color).fill.light}"/>` +
    '<text x="12" y="17.5" fill="#fff" font-family="system-ui, sans-serif" font-size="16" font-weight="600" ' +
    `text-anchor="middle">${escapeHtml([...name][0])}</text></svg>`
  return `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`
}

/** The narrowest source of a Content Security Policy that allows this image: on another site, that one file. */
export function imageSource(image: string): string {
  if (image.startsWith('/')) return "'self'"
  if (/^data:/i.test(image)) return 'data:'
  const { origin, pathname } = new URL(image)
  return origin + pathname.replace(/[;,]/g, encodeURIComponent)
}

export function pageBrand(
  { name, logo, color, homeUrl }: Brand,
  req: IncomingMessage,
): Pick<ServedPage, 'name' | 'logo' | 'home' | 'colors'> {
  const shades = color ? brandColors(color) : undefined
  const both = ({ light, dark }: { light: string; dark: string }) => `light-dark(${light}, ${dark})`
  const hostOf = (url: string) => (url.startsWith('/') ? (req.headers.host ?? url) : new URL(url).host)
  return {
    name,
    logo,
    home: homeUrl ? { url: homeUrl, name: name ?? hostOf(homeUrl) } : undefined,
    colors: shades && { accent: both(shades.accent), fill: both(shades.fill) },
  }
}
