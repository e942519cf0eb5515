import escapeHtml from 'escape-html'
import { brandColors } from '../branding/colors.ts'
import type { BrandingConfig } from '../branding/options.ts'
import type { Wording } from './texts.ts'

interface Frame {
  brand: BrandingConfig['brand']
  locale: string
  /** The brand's name, or else the host of `publicUrl`. */
  app: string
  /** Where the mail's link leads. The brand's paths are on the same site. */
  url: string
}

const absolute = (link: string, { url }: Frame) => new URL(link, url).href

function masthead(frame: Frame): string {
  const { name, logo } = frame.brand
  // Most mail programs show no data: URL.
  const source = logo && !/^data:/i.test(logo) ? escapeHtml(absolute(logo, frame)) : undefined
  const image = source ? `<img src="${source}" alt="" height="32" style="vertical-align: middle"> ` : ''
  return name || image ? `<p>${image}<strong>${escapeHtml(frame.app)}</strong></p>` : ''
}

function asHtml({ subject, opening, linkLabel, closing }: Wording, frame: Frame): string {
  const { brand, locale, app, url } = frame
  const paragraph = (text: string) => `<p>${escapeHtml(text)}</p>`
  const look = brand.color
    ? ` style="display: inline-block; padding: 8px 16px; border-radius: 6px; background: ${brandColors(brand.color).fill.dark}; color: #ffffff; text-decoration: none"`
    : ''
  return [
    `<!doctype html><html lang="${locale}"><head><meta charset="utf-8"><title>${escapeHtml(subject)}</title></head>`,
    '<body style="font-family: system-ui, sans-serif; line-height: 1.5; max-width: 36em">',
    masthead(frame),
    ...opening.map(paragraph),
    `<p><a href="${escapeHtml(url)}"${look}>${escapeHtml(linkLabel)}</a></p>`,
    ...closing.map(paragraph),
    brand.homeUrl && `<p><a href="${escapeHtml(absolute(brand.homeUrl, frame))}">${escapeHtml(app)}</a></p>`,
    '</body></html>',
  ]
    .filter(Boolean)
    .join('\n')
}

function asText({ opening, linkLabel, closing }: Wording, frame: Frame): string {
  const { brand, app, url } = frame
  const signature = brand.homeUrl ? [`${app}\n${absolute(brand.homeUrl, frame)}`] : []
  return `${[...opening, `${linkLabel}:\n${url}`, ...closing, ...signature].join('\n\n')}\n`
}

export function layOut(wording: Wording, frame: Frame) {
  return { text: asText(wording, frame), html: asHtml(wording, frame) }
}
