import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { ask, canBrowse, signIn, startWeb } from './web.ts'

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

  describe('a change of cookie.domain', () => {
    const policy = { cookieRotation: 600 }
    const shop = 'shop.test'
    const held = async (page) =>
      (await page.context().cookies())
        .map(({ name, domain }) => `${name.replace(/proof.*/, 'proof')} ${domain}`)
        .sort()

    async function at(page, host, path = '/private', body = undefined) {
      await page.goto(web.url(host))
      return ask(page, path, body)
    }

    test.each([
      ['on', {}, { domain: shop }, 'ada'],
      ['off', { domain: shop }, { previousDomain: shop }, 'unauthenticated'],
      ['wider', { domain: 'app.shop.test' }, { domain: shop, previousDomain: 'app.shop.test' }, 'ada'],
      ['narrower', { domain: shop }, { domain: 'app.shop.test', previousDomain: shop }, 'unauthenticated'],
    ])('%s: the user stays signed in, and a logout ends the session', async (_, before, after, sibling) => {
      await web.deploy({ cookie: before, policy })
      const [page, leaver] = [await open(), await open()]
      await signIn(page, 'ada')
      await signIn(leaver, 'bob')
      const node = await web.deploy({ cookie: after, policy })
      expect(await ask(page, '/v2/auth/me')).toBe('ada')
      expect(await at(page, 'blog.shop.test')).toBe(sibling)
      expect(await at(page, 'app.shop.test')).toBe('ada')
      for (const each of [page, leaver]) {
        const cookie = (await each.context().cookies())
          .map(({ name, value }) => `${name}=${value}`)
          .join('; ')
        expect(await ask(each, '/v2/auth/logout', {})).toBe(204)
        expect(await held(each)).toEqual([])
        expect((await node.visitor({ cookie, 'x-forwarded-proto': 'https' }).get('/private')).outcome).toBe(
          '401 session_revoked',
        )
      }
    })

    test("a sibling's cookie counts for nothing without a domain, and never displaces a __Host- one", async () => {
      const node = await web.deploy()
      const planted = (await node.signIn({ id: 'mallory' })).cookies.get('hallpass')
      const page = await open('blog.shop.test')
      await page.evaluate(
        `document.cookie = '__Secure-hallpass=${planted}; Secure; Path=/; Domain=shop.test'`,
      )
      expect(await at(page, 'app.shop.test')).toBe('unauthenticated')
      await signIn(page, 'ada')
      for (const cookie of [{}, { domain: shop }, { previousDomain: shop }]) {
        await web.deploy({ cookie })
        expect(await ask(page, '/private')).toBe('ada')
      }
    })

    test('a node without the domain still knows a moved session, and a logout on a sibling leaves nothing stale', async () => {
      await web.deploy()
      const page = await open()
      await signIn(page, 'ada')
      for (const cookie of [{ domain: shop }, {}, { domain: shop }]) {
        await web.deploy({ cookie })
        expect(await ask(page, '/private')).toBe('ada')
      }
      await at(page, 'blog.shop.test', '/v2/auth/logout', {})
      await signIn(page, 'bob')
      expect(await at(page, 'app.shop.test')).toBe('bob')
      expect(await held(page)).toEqual(['__Secure-hallpass .shop.test'])
    })
  })

  test("in another site's iframe, with third-party cookies blocked, only partitioned cookies work", async () => {
    const policy = { cookieRotation: 600, sessionBindDevice: 'when_available' }
    const page = await open('portal.test')
    const devtools = await page.context().newCDPSession(page)
    await devtools.send('Network.enable')
    await devtools.send('Network.setCookieControls', {
      enableThirdPartyCookieRestriction: true,
      disableThirdPartyCookieMetadata: true,
      disableThirdPartyCookieHeuristics: true,
    })
    await page.setContent(`<iframe src="${web.url('app.shop.test')}"></iframe>`)
    const [, frame] = page.frames()
    await web.deploy({ cookie: { sameSite: 'none' }, policy })
    await signIn(frame, 'ada')
    expect(await ask(frame, '/private')).toBe('unauthenticated')

    const node = await web.deploy({ cookie: { sameSite: 'none', partitioned: true }, policy })
    await signIn(frame, 'ada')
    expect(await ask(frame, '/private')).toBe('ada')
    expect(node.logs.map(({ message }) => message).join()).toContain('cannot bind a partitioned cookie')
    expect(await ask(frame, '/v2/auth/logout', {})).toBe(204)
    expect(await page.context().cookies()).toEqual([])
  })

  test('trusting file:// and custom schemes lets in no sandboxed frame', async () => {
    await web.deploy({ cookie: { sameSite: 'none' }, trustedOrigins: ['file://', 'app://'] })
    const page = await open('portal.test')
    const target = web.url('app.shop.test', '/v2/auth/logout')
    await page.context().addCookies([
      {
        name: '__Host-hallpass',
        value: 'x',
        url: web.url('app.shop.test', '/'),
        secure: true,
        sameSite: 'None',
      },
    ])
    const answer = page.waitForResponse(target)
    await page.setContent(
      `<iframe sandbox="allow-scripts allow-forms allow-top-navigation" srcdoc="<form method=post target=_top action=${target}></form><script>document.forms[0].submit()</script>"></iframe>`,
      { waitUntil: 'commit' },
    )
    expect((await (await answer).json()).message).toContain('its Origin is null')
  })
})
