import { describe, expect, it } from 'vitest'
import { safeNext, withQuery } from '../../src/shell/next-url.ts'
import { explainSignOut, signOutReason } from '../../src/shell/signed-out-reasons.ts'

const site = 'https://app.example.com'
const trusted = ['https://shop.example.com']

describe('next', () => {
  it.each([
    ['/reports?year=2025#top', `${site}/reports?year=2025#top`],
    [`${site}/reports`, `${site}/reports`],
    ['https://shop.example.com/cart', 'https://shop.example.com/cart'],
    // Still this site only because it is given back whole: the path alone would name another.
    ['/.//evil.example', `${site}//evil.example`],
  ])('leads to %s', (next, url) => {
    expect(safeNext(next, site, trusted)).toBe(url)
  })

  it.each([
    '//evil.example',
    '/\\evil.example',
    '/\t/evil.example',
    'https://evil.example',
    'https://app.example.com.evil.example',
    'https://app.example.com@evil.example',
    'https://name:secret@app.example.com',
    'http://shop.example.com',
    'javascript:alert(1)',
    `blob:${site}/id`,
    'https://',
    '',
  ])('refuses %j', (next) => {
    expect(safeNext(next, site, trusted)).toBeNull()
  })

  it("is added to a sign-in URL's own query", () => {
    expect(withQuery('/in?lang=fr', site, { next: '/a?b=c&d', reason: undefined })).toBe(
      `${site}/in?lang=fr&next=%2Fa%3Fb%3Dc%26d`,
    )
  })
})

describe('the reason for a sign-out', () => {
  it("never shows a link's own words", () => {
    expect(explainSignOut('Call 555-0100 to unlock your account')).toBeUndefined()
    expect(explainSignOut('constructor')).toBeUndefined()
  })

  it('falls back to the code for a reason that it does not know', () => {
    expect(signOutReason('session_revoked', 'from_a_later_release')).toBe('revoked')
    expect(signOutReason('session_revoked', 'password_reset')).toBe('password_reset')
  })
})
