type Rgb = readonly number[]

const black = [0, 0, 0]
const white = [255, 255, 255]

/** From the pages' tokens: the background on which text is hardest to read in each scheme, and the dark card. */
const backgrounds = { light: parse('#ededf1'), dark: parse('#23252a'), darkCard: parse('#191a1e') }

function parse(hex: string): Rgb {
  const digits = hex.length === 4 ? hex.replace(/\w/g, '$&$&') : hex
  return [1, 3, 5].map((at) => Number.parseInt(digits.slice(at, at + 2), 16))
}

const toHex = (color: Rgb) => `#${color.map((part) => part.toString(16).padStart(2, '0')).join('')}`

function mix(color: Rgb, other: Rgb, share: number): Rgb {
  return color.map((part, index) => Math.round(part + ((other[index] ?? 0) - part) * share))
}

function luminance(color: Rgb): number {
  const [red = 0, green = 0, blue = 0] = color
    .map((part) => part / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4))
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}

/** As WCAG 2 defines it. */
function contrast(a: Rgb, b: Rgb): number {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05)
  return Math.max(ratio, 1 / ratio)
}

/** The colour itself if it passes, and otherwise the first on its way to `goal` that does. */
function shift(color: Rgb, goal: Rgb, passes: (color: Rgb) => boolean): Rgb {
  for (let percent = 0; percent < 100; percent++) {
    const shifted = mix(color, goal, percent / 100)
    if (passes(shifted)) return shifted
  }
  return goal
}

export interface BrandColors {
  /** For text and lines. */
  accent: { light: string; dark: string }
  /** For what lies behind white text. */
  fill: { light: string; dark: string }
}

/** Shades of `brand.color` that give text a contrast of 4.5:1, and controls 3:1. */
export function brandColors(hex: string): BrandColors {
  const color = parse(hex)
  // A badge tints its background with its own text's colour.
  const readableOn = (background: Rgb) => (text: Rgb) => contrast(text, mix(background, text, 0.12)) >= 4.5
  const fill = shift(color, black, (each) => contrast(each, white) >= 4.5)
  return {
    accent: {
      light: toHex(shift(color, black, readableOn(backgrounds.light))),
      dark: toHex(shift(color, white, readableOn(backgrounds.dark))),
    },
    fill: {
      light: toHex(fill),
      dark: toHex(shift(fill, white, (each) => contrast(each, backgrounds.darkCard) >= 3)),
    },
  }
}
