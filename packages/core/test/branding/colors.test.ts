import { readFileSync } from 'node:fs'
import { brandColors } from '@hallpass/core/branding/colors'
import fc from 'fast-check'
import { expect, test } from 'vitest'

const tokens = readFileSync(new URL('../../../../apps/admin/src/styles/tokens.css', import.meta.url), 'utf8')
const token = (name, scheme) =>
  new RegExp(`--${name}: light-dark\\((?<light>#\\w+), (?<dark>#\\w+)\\)`).exec(tokens).groups[scheme]

const rgb = (hex) => [...Buffer.from(hex.slice(1), 'hex')]
const linear = (part) => (part <= 10 ? part / 3294.6 : ((part / 255 + 0.055) / 1.055) ** 2.4)
const light = ([r, g, b]) => 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b) + 0.05
const contrast = (a, b) => Math.max(light(a), light(b)) / Math.min(light(a), light(b))

const hex = fc.integer({ min: 0, max: 0xffffff }).map((value) => `#${value.toString(16).padStart(6, '0')}`)

test("any colour keeps WCAG's contrast on each of the pages' backgrounds, in light and dark", () => {
  const holds = (color) => {
    const { accent, fill } = brandColors(color)
    for (const scheme of ['light', 'dark']) {
      const [text, button] = [rgb(accent[scheme]), rgb(fill[scheme])]
      const surface = rgb(token('surface', scheme))
      const badge = surface.map((part, index) => part * 0.89 + text[index] * 0.11)
      const backgrounds = ['canvas', 'subtle', 'hover'].map((name) => rgb(token(name, scheme)))
      for (const each of [surface, badge, ...backgrounds])
        expect(contrast(text, each)).toBeGreaterThanOrEqual(4.5)
      expect(contrast(button, [255, 255, 255])).toBeGreaterThanOrEqual(4.5)
      expect(contrast(button, surface)).toBeGreaterThanOrEqual(3)
    }
  }
  fc.assert(fc.property(hex, holds), { numRuns: 1000, examples: [['#000'], ['#FFF'], ['#ff0'], ['#00f']] })
})

test('a colour that has the contrast is used as it is', () => {
  expect(brandColors('#0b7a70').fill).toEqual({ light: '#0b7a70', dark: '#0b7a70' })
})
