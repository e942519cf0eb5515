import { execFileSync } from 'node:child_process'
import { generateKeyPairSync, randomUUID } from 'node:crypto'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { findProgram } from '@hallpass/test-support/prerequisites'
import escapeXml from 'escape-html'
import samlify from 'samlify'
import { loginPage, page, serve } from './loopback.ts'

export const openssl = findProgram('openssl', 'apt install openssl')

const redirect = 'urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect'
const post = 'urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST'
const persistent = 'urn:oasis:names:tc:SAML:2.0:nameid-format:persistent'
const byPassword = 'urn:oasis:names:tc:SAML:2.0:ac:classes:Password'

// samlify insists on a schema validator. What it parses here comes from the app under test.
samlify.setSchemaValidator({ validate: async () => 'accepted' })

export function makeCertificate() {
  const pair = generateKeyPairSync('rsa', { modulusLength: 2048 })
  const privateKey = pair.privateKey.export({ type: 'pkcs8', format: 'pem' })
  const directory = mkdtempSync(join(tmpdir(), 'hallpass-saml-'))
  try {
    const keyFile = join(directory, 'key.pem')
    writeFileSync(keyFile, privateKey)
    const request = ['req', '-x509', '-key', keyFile, '-days', '365', '-subj', '/CN=idp.example.com']
    return { privateKey, signingCert: execFileSync(openssl, request).toString() }
  } finally {
    rmSync(directory, { recursive: true })
  }
}

const inSeconds = (seconds) => new Date(Date.now() + seconds * 1000).toISOString()
const fill = (template, values) => template.replace(/\{(\w+)\}/g, (_, name) => values[name] ?? '')

function attributeStatement(attributes) {
  const all = Object.entries(attributes).map(([name, values]) => {
    const each = [values]
      .flat()
      .map((value) => `<saml:AttributeValue>${escapeXml(value)}</saml:AttributeValue>`)
    return `<saml:Attribute Name="${name}">${each.join('')}</saml:Attribute>`
  })
  return all.length > 0 ? `<saml:AttributeStatement>${all.join('')}</saml:AttributeStatement>` : ''
}

/** A SAML identity provider built on samlify, with a login page that takes any name in `accounts`. */
export async function startSamlProvider({ binding = 'redirect' } = {}) {
  const accounts = new Map()
  const apps = new Map()
  const site = await serve((request, response) =>
    route(request, response).catch((error) => response.writeHead(500).end(String(error))),
  )
  const entityID = `${site.url}/metadata`
  const keys = [makeCertificate()]

  const offered = binding === 'post' ? post : redirect
  const identityProvider = (settings) =>
    samlify.IdentityProvider({
      entityID,
      nameIDFormat: [persistent],
      singleSignOnService: [{ Binding: offered, Location: `${site.url}/sso` }],
      singleLogoutService: [{ Binding: offered, Location: `${site.url}/slo` }],
      ...keys[0],
      ...settings,
    })
  const metadata = () => identityProvider({ signingCert: keys.map((key) => key.signingCert) }).getMetadata()

  async function readRequest(url) {
    const query = Object.fromEntries(new URL(url, site.url).searchParams)
    const xml =
      binding === 'post' ? atob(query.SAMLRequest) : samlify.Utility.inflateString(query.SAMLRequest)
    const app = apps.get(/<saml:Issuer[^>]*>([^<]+)/.exec(xml)[1])
    const parsed = await identityProvider().parseLoginRequest(app, binding, { query, body: query })
    return { app, parsed, xml, RelayState: query.RelayState }
  }

  /** The answer to the request in `url`. `values` changes what is signed, and `settings` how. */
  const respond = async (url, account, how?) => assert(await readRequest(url), account, how)

  /** What an app's tile on the provider's dashboard posts, with no request from the app. */
  const tile = (app, account, RelayState?) =>
    assert({ app: apps.get(app), parsed: { extract: { request: {} } }, RelayState }, account)

  async function assert(
    { app, parsed, RelayState },
    account,
    { values = {}, settings = {}, signs = 'assertion' } = {},
  ) {
    const callback = app.entityMeta.getAssertionConsumerService('post')
    const sessionEnd = values.SessionNotOnOrAfter
      ? ` SessionNotOnOrAfter="${values.SessionNotOnOrAfter}"`
      : ''
    const all = {
      ID: `_${randomUUID()}`,
      AssertionID: `_${randomUUID()}`,
      Issuer: entityID,
      IssueInstant: inSeconds(0),
      Destination: callback,
      SubjectRecipient: callback,
      Audience: app.entityMeta.getEntityID(),
      InResponseTo: parsed.extract.request.id,
      StatusCode: 'urn:oasis:names:tc:SAML:2.0:status:Success',
      ConditionsNotBefore: inSeconds(0),
      ConditionsNotOnOrAfter: inSeconds(300),
      SubjectConfirmationDataNotOnOrAfter: inSeconds(300),
      NameIDFormat: persistent,
      NameID: escapeXml(account),
      AuthnStatement: `<saml:AuthnStatement AuthnInstant="${values.AuthnInstant ?? inSeconds(0)}" SessionIndex="${values.SessionIndex ?? randomUUID()}"${sessionEnd}><saml:AuthnContext><saml:AuthnContextClassRef>${values.AuthnContextClassRef ?? byPassword}</saml:AuthnContextClassRef></saml:AuthnContext></saml:AuthnStatement>`,
      AttributeStatement: attributeStatement(accounts.get(account) ?? {}),
      ...values,
    }
    const wanted = app.getMetadata().replace('WantAssertionsSigned="true"', '')
    const target = signs === 'assertion' ? app : samlify.ServiceProvider({ metadata: wanted })
    const customTagReplacement = (template) => ({
      id: all.ID,
      context: fill(template, all).replaceAll(' InResponseTo=""', ''),
    })
    const { context } = await identityProvider(settings).createLoginResponse(
      target,
      parsed,
      'post',
      {},
      { customTagReplacement },
    )
    return { callback, form: { SAMLResponse: context, ...(RelayState && { RelayState }) } }
  }

  async function refuse(url, message = '') {
    const { app, RelayState } = await readRequest(url)
    const status = 'urn:oasis:names:tc:SAML:2.0:status'
    const xml = `<p:Response xmlns:p="urn:oasis:names:tc:SAML:2.0:protocol"><p:Status><p:StatusCode Value="${status}:Responder"><p:StatusCode Value="${status}:AuthnFailed"/></p:StatusCode><p:StatusMessage>${message}</p:StatusMessage></p:Status></p:Response>`
    const callback = app.entityMeta.getAssertionConsumerService('post')
    return { callback, form: { SAMLResponse: btoa(xml), RelayState } }
  }

  async function route(request, response) {
    if (request.url === '/metadata') return response.end(metadata())
    response.setHeader('content-type', 'text/html')
    if (request.url.startsWith('/slo')) return response.end(page('Signed out of the provider', ''))
    if (request.url.startsWith('/tile')) {
      const query = new URL(request.url, site.url).searchParams
      return postBack(response, await tile(query.get('app'), query.get('account'), query.get('target')))
    }
    if (!request.url.startsWith('/sso')) return response.writeHead(404).end()
    if (request.method === 'GET') return response.end(loginPage(escapeXml(request.url)))
    const given = new URLSearchParams(await text(request))
    if (given.has('SAMLRequest')) {
      // Given a name under .localhost, it has its login page on a sibling host.
      const host = request.headers.host.replace(/^sso\./, 'login.')
      return response.writeHead(303, { location: `http://${host}/sso?${given}` }).end()
    }
    postBack(
      response,
      await (given.has('cancel') ? refuse(request.url) : respond(request.url, given.get('account'))),
    )
  }

  function postBack(response, { callback, form }) {
    const fields = Object.entries(form).map(
      ([name, value]) => `<input type="hidden" name="${name}" value="${value}">`,
    )
    const html = `<form method="post" action="${callback}">${fields.join('')}</form>`
    response.end(page('Returning', `${html}<script>document.forms[0].submit()</script>`))
  }

  return {
    ...site,
    accounts,
    /** All are published, and the first signs. */
    keys,
    metadataUrl: entityID,
    metadata,
    readRequest,
    respond,
    refuse,
    tile,
    /** Registers an app by the metadata that it serves. */
    register(xml) {
      const app = samlify.ServiceProvider({ metadata: xml })
      apps.set(app.entityMeta.getEntityID(), app)
    },
    /** A URL to redirect to, or for `post` the value of the form's field. */
    logoutRequest(destination, { nameId, sessionIndex, binding = 'redirect', signed = true, settings = {} }) {
      const services = [redirect, post].map((Binding) => ({
        Binding,
        Location: destination,
      }))
      const app = samlify.ServiceProvider({
        entityID: destination,
        assertionConsumerService: services,
        singleLogoutService: services,
        wantLogoutRequestSigned: signed,
      })
      const user = { logoutNameID: nameId, sessionIndex }
      return identityProvider(settings).createLogoutRequest(app, binding, user).context
    },
  }
}
