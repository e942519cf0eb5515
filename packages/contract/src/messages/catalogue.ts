import type english from './en/index.ts'
import type { Translation, Translator } from './translator.ts'

export type Catalogue = typeof english
export type MessageKey = keyof Catalogue
export type Translate = Translator<Catalogue>

/** The languages that ship beside English. Each is loaded when it is first asked for. */
export const translations = new Map<string, () => Promise<{ default: Translation<Catalogue> }>>([
  ['de', () => import('./de/index.ts')],
  ['es', () => import('./es/index.ts')],
  ['fr', () => import('./fr/index.ts')],
  ['ja', () => import('./ja/index.ts')],
])
