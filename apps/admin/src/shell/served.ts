import { type ServedPage, servedPageId } from '@hallpass/contract/served-page'

/** The brand and the languages, as the server wrote them into this page. */
export const served: ServedPage = JSON.parse(
  document.getElementById(servedPageId)?.textContent ??
    '{ "locales": ["en"], "locale": "en", "messages": {} }',
)
