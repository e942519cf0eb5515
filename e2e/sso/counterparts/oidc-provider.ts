import { generateKeyPairSync, randomUUID } from 'node:crypto'
import { text } from 'node:stream/consumers'
import { decodeJwt, SignJWT } from 'jose'
import Provider from 'oidc-provider'
import { loginPage, page, serve } from './loopback.ts'

export const clientSecret = 'a secret with-odd_characters.~+%:/'

function signingKey() {
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 })
  return { privateKey, kid: randomUUID() }
}

/** Clients are registered once the app's address is known, so they live in a map that the provider reads. */
function adapterOver(clients) {
  const rows = new Map()
  return (model) => {
    const key = (id) => `${model}:${id}`
    return {
      find: async (id) => (model === 'Client' ? clients.get(id) : rows.get(key(id))),
      findByUid: async (uid) => [...rows.values()].find((row) => row.kind === model && row.uid === uid),
      upsert: async (id, payload) => void rows.set(key(id), payload),
      destroy: async (id) => void rows.delete(key(id)),
      consume: async (id) => void Object.assign(rows.get(key(id)), { consumed: Date.now() / 1000 }),
      revokeByGrantId: async () => {},
    }
  }
}

/** The `oidc-provider` package, with a login page that takes the name of any account in `accounts`. `path` ends its issuer. */
export async function startOidcProvider({ path = '' } = {}) {
  const key = signingKey()
  const clients = new Map()
  const accounts = new Map()
  const overrides = new Map()
  const site = await serve((request, response) => {
    const handler =
      overrides.get(request.url) ?? (request.url.startsWith('/interaction/') ? interact : answer)
    return handler(request, response)
  })

  const provider = new Provider(site.url + path, {
    adapter: adapterOver(clients),
    jwks: { keys: [{ ...key.privateKey.export({ format: 'jwk' }), kid: key.kid }] },
    cookies: { keys: [randomUUID()] },
    claims: { email: ['email', 'email_verified'], profile: ['preferred_username', 'groups'] },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    findAccount: (_context, sub) => ({ accountId: sub, claims: () => ({ sub, ...accounts.get(sub) }) }),
    async loadExistingGrant({ oidc }) {
      const earlier = oidc.session.grantIdFor(oidc.client.clientId)
      if (earlier) return provider.Grant.find(earlier)
      const grant = new provider.Grant({ clientId: oidc.client.clientId, accountId: oidc.session.accountId })
      grant.addOIDCScope('openid email profile')
      await grant.save()
      return grant
    },
    // By default it calls no loopback address. The only call that it makes here is a logout, to the test's app.
    fetch(url, { dispatcher: _, ...options }) {
      const isRegistered = [...clients.values()].some((client) => client.backchannel_logout_uri === url)
      if (!isRegistered) throw new Error(`${url} is no client's logout URL`)
      return fetch(url, options)
    },
    renderError(context, details) {
      context.body = page('Provider error', details.error)
    },
    features: {
      devInteractions: { enabled: false },
      backchannelLogout: { enabled: true },
      rpInitiatedLogout: {
        logoutSource(context, form) {
          const button = '<button name="logout" value="yes">Sign out of the provider</button></form>'
          context.body = page('Example provider', form.replace('</form>', button))
        },
        postLogoutSuccessSource(context) {
          context.body = page('Signed out of the provider', '')
        },
      },
    },
  })

  const sign = (claims, { privateKey, kid } = key, header = {}) =>
    new SignJWT(claims).setProtectedHeader({ alg: 'RS256', kid, ...header }).sign(privateKey)

  let nextIdToken = null
  provider.use(async (context, next) => {
    await next()
    if (!nextIdToken || !context.body?.id_token) return
    context.body.id_token = await sign(
      { ...decodeJwt(context.body.id_token), ...nextIdToken.claims },
      nextIdToken.key,
    )
    nextIdToken = null
  })
  const answer = provider.callback()

  async function interact(request, response) {
    if (request.method === 'GET')
      return response.setHeader('content-type', 'text/html').end(loginPage(request.url))
    const form = new URLSearchParams(await text(request))
    const result = form.has('cancel')
      ? { error: 'access_denied' }
      : { login: { accountId: form.get('account') } }
    await provider.interactionFinished(request, response, result)
  }

  return {
    ...site,
    accounts,
    /** Handlers by path and query, which answer in the provider's place. */
    overrides,
    sign,
    /** A key that the provider has not published, under the id of the one that it has. */
    strangeKey: () => ({ ...signingKey(), kid: key.kid }),
    /** Registers the app, by the URLs that its console shows. */
    register(clientId, urls) {
      clients.set(clientId, {
        client_id: clientId,
        client_secret: clientSecret,
        redirect_uris: [urls.callback],
        post_logout_redirect_uris: [urls.after_logout],
        backchannel_logout_uri: urls.logout,
        backchannel_logout_session_required: true,
      })
    },
    /** Makes the provider misbehave, once. */
    alterNextIdToken(claims, otherKey = key) {
      nextIdToken = { claims, key: otherKey }
    },
  }
}
