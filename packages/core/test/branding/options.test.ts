import { chooseLocale, translatorFor } from '@hallpass/core/branding/language'
import { parseOptions } from '@hallpass/core/options'
import { expect, test } from 'vitest'

test.each([
  'javascript:alert(1)',
  ' javascript:alert(1)',
  'JavaScript://example.com/%0aalert(1)',
  'data:text/html;base64,PGI+',
  '//example.com/',
  '/\\example.com',
  '/\t/example.com',
  'https://ada:secret@example.com/',
  'https://example.com;script-src/',
  'logo.png',
])('%j is neither a logo nor a home page', (url) => {
  expect(() => parseOptions({ brand: { logo: url } })).toThrow('brand.logo: must be')
  expect(() => parseOptions({ brand: { homeUrl: url } })).toThrow('brand.homeUrl: must be')
})

test.each([
  [{ brand: { color: 'red; }' } }, 'brand.color: must be a hex colour'],
  [{ brand: { name: 'Acme\nBcc: eve' } }, 'brand.name: must not contain control'],
  [{ locales: ['de_DE'] }, 'locales.0: must be a language tag'],
  [{ locales: ['it'] }, 'it is not built in (en, de, es, fr, ja)'],
  [{ messages: { de: {} } }, 'messages.de: add de to locales'],
  [{ messages: { en: { 'signin.title': 'Hi' } } }, 'messages.en.signin.title: no such message key'],
  [{ messages: { en: { toString: 'Hi' } } }, 'no such message key'],
  [
    { messages: { en: { 'mail.greeting': 'Hi {user}' } } },
    '{user} is not a placeholder of this text, which has {name}',
  ],
  [{ messages: { en: { 'mail.greeting': 'Hi {{name}}' } } }, '{ is not a placeholder'],
  [{ messages: { en: { 'signIn.title': { other: 'Hi' } } } }, 'must be a text, since it has no count'],
  [{ messages: { en: { 'recoveryCodes.left': { one: 'One' } } } }, 'messages.en.recoveryCodes.left'],
])('%j is refused at the start', (options, message) => {
  expect(() => parseOptions(options)).toThrow(message)
})

test.each([
  [[undefined], 'fr'],
  [['ja', 'de'], 'ja'],
  [['es', 'de'], 'de'],
  [['de-AT,en;q=0.9'], 'de'],
  [['DE-ch'], 'de-CH'],
  [['en-US;q=0.5, ja;q=0.8, de;q=0'], 'ja'],
  [['en-US'], 'en-GB'],
  [['*, ;;;,q=,constructor'], 'fr'],
])('the wishes %j choose %s', (wishes, locale) => {
  expect(chooseLocale({ locales: ['fr', 'de', 'de-CH', 'en-GB', 'ja'] }, ...wishes)).toBe(locale)
})

test("a text comes from the region, then the language, then the app's English, then ours", async () => {
  const config = parseOptions({
    locales: ['de-CH', 'it'],
    messages: {
      en: { 'signIn.title': 'Welcome' },
      de: { 'common.done': 'Erledigt' },
      'de-CH': { 'common.close': 'Schliessen' },
      it: { 'common.done': 'Fatto' },
    },
  })
  const read = (t) => ['common.close', 'common.done', 'signIn.title'].map((key) => t(key))
  expect(read(await translatorFor(config, 'de-CH'))).toEqual(['Schliessen', 'Erledigt', 'Anmelden'])
  expect(read(await translatorFor(config, 'it'))).toEqual(['Close', 'Fatto', 'Welcome'])
})
