import { readFileSync } from 'node:fs'

export const root = new URL('../../', import.meta.url)
export const page = readFileSync(new URL('docs/asvs.md', root), 'utf8')

const [, code] = /```js\n(.*?)```/s.exec(page)

/** The options that the page's own code passes, so that these tests run under what it prints. */
export const strict = new Function('createHallpass', 'process', `${code}return auth`)((options) => options, {
  env: {},
})
