import { addressProblem, isPublicAddress, literalAddress } from '@hallpass/core/sso/network/address'
import { expect, test } from 'vitest'

// These only judge addresses. None is connected to.

test.each([
  '127.0.0.1',
  '0.0.0.0',
  '10.1.2.3',
  '172.16.0.1',
  '192.168.1.1',
  '100.64.0.1',
  '169.254.0.1',
  '224.0.0.1',
  '255.255.255.255',
  '::',
  '::1',
  '::ffff:10.0.0.1',
  '::a00:1',
  '64:ff9b::a00:1',
  '2002:a00:1::',
  'fd00::1',
  'fec0::1',
  'fe80::1%eth0',
  'nonsense',
])('%s is not a public address', (address) => {
  expect(isPublicAddress(address)).toBe(false)
})

test.each(['11.0.0.1', '::ffff:11.0.0.1', '64:ff9b::b00:1', '2600::1'])(
  '%s is a public address',
  (address) => {
    expect(isPublicAddress(address)).toBe(true)
  },
)

test.each(['2130706433', '0x7f.1', '0177.0.0.1', '127.1'])('the host %s is read as loopback', (host) => {
  expect(literalAddress(new URL(`https://${host}`))).toBe('127.0.0.1')
})

test('a private IP address is for the origin that was named, and no other', () => {
  const named = 'https://idp.example.com'
  expect(addressProblem(new URL(`${named}/keys`), '10.0.0.1', named)).toBeNull()
  expect(addressProblem(new URL(`${named}:8443/keys`), '10.0.0.1', named)).toMatch(/private IP address/)
  expect(addressProblem(new URL('https://db.example.com'), '10.0.0.1', named)).toMatch(/private IP address/)
  expect(addressProblem(new URL(named), '10.0.0.1', null)).toMatch(/private IP address/)
})

test('a public address needs https, even where it was named', () => {
  const named = 'http://idp.example.com'
  expect(addressProblem(new URL(named), '11.0.0.1', named)).toMatch(/must use https/)
  expect(addressProblem(new URL('https://idp.example.com'), '11.0.0.1', null)).toBeNull()
})
