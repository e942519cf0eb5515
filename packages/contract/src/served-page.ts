import type { Messages } from './messages/translator.ts'

export const servedPageId = 'served'

/** What the server writes into a page as JSON, so that its first paint has the brand and the language. */
export interface ServedPage {
  name: string | undefined
  logo: string | undefined
  /** The link back to the app. */
  home: { url: string; name: string } | undefined
  /** CSS colours for the tokens `--accent` and `--accent-fill`. */
  colors: { accent: string; fill: string } | undefined
  /** The languages on offer, and the one that suits the request. */
  locales: string[]
  locale: string
  messages: Messages
}
