import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { canBrowse, signIn, startWeb } from './web.ts'

describe.skipIf(!canBrowse)('cookies in Chromium', { timeout: 90_000 }, () => {
  let web
  beforeAll(async () => {
    web = await startWeb()
  }, 90_000)
  afterAll(() => web?.close())

  async function open(host = 'app.shop.test', options = {}) {
    const page = await web.newPage(options)
    await page.goto(web.url(host))
    return page
  }

  describe('a link from another site', () => {
    beforeAll(() => web.deploy({ loginUrl: '/blank' }), 90_000)

    async function follow(page, path) {
      await page.goto(web.url('mail.test'))
      await page.setContent(`<a href="${web.url('app.shop.test', path)}">Open</a>`)
      await page.getByRole('link').click()
    }

    test('opens a protected page with its query and fragment, and Back leaves it', async () => {
      const page = await open()
      await signIn(page, 'ada')
      for (const path of ['/paid#receipt', '/callback#_=_', '/paid?a=1&b=%22#', '/paid']) {
        await follow(page, path)
        await page.getByText('Paid by ada').waitFor()
        expect(page.url()).toBe(web.url('app.shop.test', path.replace('callback', 'paid')))
      }
      await page.goBack()
      expect(page.url()).toBe(web.url('mail.test'))
    })

    test('opens it where scripts are blocked', async () => {
      const signedIn = await open()
      await signIn(signedIn, 'ada')
      const storageState = await signedIn.context().storageState()
      const page = await web.newPage({ javaScriptEnabled: false, storageState })
      await follow(page, '/paid?a=1#receipt')
      await page.getByText('Paid by ada').waitFor()
      expect(page.url()).toBe(web.url('app.shop.test', '/paid?a=1'))
    })

    test('leads a stranger to the sign-in page', async () => {
      const page = await web.newPage()
      await follow(page, '/paid#receipt')
      await expect
        .poll(() => page.url(), { timeout: 20_000 })
        .toBe(web.url('app.shop.test', '/blank?next=%2Fpaid#receipt'))
    })
  })
})
