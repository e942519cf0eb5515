import escapeHtml from 'escape-html'
import { brandColors } from '../branding/colors.ts'
import type { BrandingConfig } from '../branding/options.ts'

/** A paragraph of plain text, or a link. */
export type Block = string | { label: string; url: string }

export interface Wording {
  subject: string
  blocks: Block[]
}

interface Frame {
  brand: BrandingConfig['brand']
  t: { locale: string }
  /** The brand's paths are on the same site. */
  routerUrl: string
}

export const appName = (brand: Frame['brand'], routerUrl: string) => brand.name ?? new URL(routerUrl).host

/** A name cannot start a line of its own, or turn the text after it around. */
export function oneLine(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined
  return value.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]+/gu, ' ')
}

const absolute = (link: string, { routerUrl }: Frame) => new URL(link, routerUrl).href

function masthead(frame: Frame): string {
  const { name, logo } = frame.brand
  // Most mail programs show no data: URL.
  const source = logo && !/^data:/i.test(logo) ? escapeHtml(absolute(logo, frame)) : undefined
  const image = source ? `<img src="${source}" alt="" height="32" style="vertical-align: middle"> ` : ''
  return name || image
    ? `<p>${image}<strong>${escapeHtml(appName(frame.brand, frame.routerUrl))}</strong></p>`
    : ''
}

function asHtml({ subject, blocks }: Wording, frame: Frame): string {
  const { brand, t, routerUrl } = frame
  const app = appName(brand, routerUrl)
  const look = brand.color
    ? ` style="display: inline-block; padding: 8px 16px; border-radius: 6px; background: ${brandColors(brand.color).fill.dark}; color: #ffffff; text-decoration: none"`
    : ''
  const paragraph = (block: Block) =>
    typeof block === 'string'
      ? `<p>${escapeHtml(block)}</p>`
      : `<p><a href="${escapeHtml(block.url)}"${look}>${escapeHtml(block.label)}</a></p>`
  return [
    `<!doctype html><html lang="${t.locale}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${escapeHtml(subject)}</title></head>`,
    '<body style="font-family: system-ui, sans-serif; line-height: 1.5; max-width: 36em; overflow-wrap: anywhere">',
    masthead(frame),
    ...blocks.map(paragraph),
    brand.homeUrl && `<p><a href="${escapeHtml(absolute(brand.homeUrl, frame))}">${escapeHtml(app)}</a></p>`,
    '</body></html>',
  ]
    .filter(Boolean)
    .join('\n')
}

function asText({ blocks }: Wording, frame: Frame): string {
  const { brand, routerUrl } = frame
  const paragraphs = blocks.map((block) =>
    typeof block === 'string' ? block : `${block.label}:\n${block.url}`,
  )
  const signature = brand.homeUrl ? [`${appName(brand, routerUrl)}\n${absolute(brand.homeUrl, frame)}`] : []
  return `${[...paragraphs, ...signature].join('\n\n')}\n`
}

export function layOut(wording: Wording, frame: Frame) {
  return { subject: wording.subject, text: asText(wording, frame), html: asHtml(wording, frame) }
}
