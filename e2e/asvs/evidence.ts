/** For each requirement in docs/asvs.md, the tests that show it: a file, and the title of a test in it. */
export const evidence = {
  '3.3.1': [
    [
      'packages/express/test/http/cookies.test.ts',
      'is Secure and __Host- over HTTPS, also in the header that clears it',
    ],
  ],
  '3.3.2': [
    [
      'packages/express/test/http/cookies.test.ts',
      'is HttpOnly and Strict, lasts as long as the session, and has no prefix on plain-HTTP loopback',
    ],
    [
      'e2e/sso/saml.test.ts',
      'over HTTPS the flow is kept in a cookie that is None and Secure, with the __Host- prefix',
    ],
  ],
  '3.3.3': [['packages/express/test/http/cookies.test.ts', 'over HTTPS only the prefixed name counts']],
  '3.3.4': [
    [
      'packages/express/test/http/cookies.test.ts',
      'is small, holds only a new secret of 256 bits, and is in no body',
    ],
  ],
  '3.3.5': [
    [
      'packages/express/test/http/cookies.test.ts',
      'is small, holds only a new secret of 256 bits, and is in no body',
    ],
    ['e2e/sso/strict.test.ts', 'the longest next leaves a flow in a cookie that a browser keeps'],
  ],
  '3.5.1': [
    ['packages/express/test/csrf.test.ts', 'every unsafe method is checked, and no safe one'],
    ['packages/express/test/csrf.test.ts', 'another site can neither sign the browser in nor out'],
  ],
  '3.5.2': [
    ['packages/express/test/routing/body.test.ts', 'a body that is not declared as JSON is not read as JSON'],
    ['packages/express/test/http/cors.test.ts', '%s gets no CORS header, and cannot refresh'],
  ],
  '3.5.3': [
    ['e2e/asvs/page.test.ts', 'a GET or HEAD of a route that makes a change reaches no handler'],
    ['e2e/sso/oidc-flow.test.ts', "another browser's callback signs nobody in"],
  ],
  '3.5.6': [
    [
      'packages/express/test/csrf.test.ts',
      'our answers cannot be framed, embedded, run as a script or cached',
    ],
  ],
  '3.5.7': [
    [
      'packages/express/test/csrf.test.ts',
      'our answers cannot be framed, embedded, run as a script or cached',
    ],
  ],
  '3.5.8': [
    [
      'packages/express/test/csrf.test.ts',
      'our answers cannot be framed, embedded, run as a script or cached',
    ],
  ],
  '6.2.1': [['packages/core/test/accounts/passwords.test.ts', 'the password %j is too weak']],
  '6.2.2': [
    [
      'packages/core/test/accounts/change-password.test.ts',
      'ends every session, starts a new one for the caller, and leaves keys alone',
    ],
  ],
  '6.2.3': [
    ['packages/core/test/accounts/change-password.test.ts', 'needs the current password and a session'],
  ],
  '6.2.4': [
    [
      'packages/core/test/accounts/passwords.test.ts',
      'over 17,000 leaked passwords that are long enough are refused as common',
    ],
  ],
  '6.2.5': [['packages/core/test/accounts/change-password.test.ts', 'has no rules of composition']],
  '6.2.6': [
    [
      'e2e/browser/sign-in.spec.ts',
      'password fields are masked, take a paste, and are named for password managers',
    ],
  ],
  '6.2.7': [
    [
      'e2e/browser/sign-in.spec.ts',
      'password fields are masked, take a paste, and are named for password managers',
    ],
  ],
  '6.2.8': [
    [
      'packages/core/test/accounts/passwords.test.ts',
      'a hash is tagged and salted, and matches only its password',
    ],
    ['packages/core/test/sign-in/password.test.ts', 'the last of 256 characters counts'],
  ],
  '6.2.9': [['packages/core/test/sign-in/password.test.ts', 'the last of 256 characters counts']],
  '6.2.10': [['e2e/asvs/passwords.test.ts', "a temporary password runs out, and a user's own never does"]],
  '6.2.11': [
    ['e2e/asvs/passwords.test.ts', 'the password %j leans on a name of the product, the site or the user'],
  ],
  '6.2.12': [
    [
      'packages/core/test/accounts/passwords.test.ts',
      'over 17,000 leaked passwords that are long enough are refused as common',
    ],
    [
      'e2e/asvs/passwords.test.ts',
      "the operator's breach check is asked, and a password is refused when it cannot answer",
    ],
  ],
  '6.3.1': [
    [
      'packages/core/test/accounts/attempt-limits.test.ts',
      'an address has 10 failures a minute, and 30 in five minutes',
    ],
    ['packages/core/test/accounts/limits.test.ts', 'thirty guesses at once, over two nodes, get ten tries'],
  ],
  '6.3.2': [
    [
      'packages/core/test/sign-in/setup.test.ts',
      'there is no account until the logged token makes an admin of all tenants, signed in',
    ],
  ],
  '6.3.3': [
    [
      'e2e/asvs/reauthentication.test.ts',
      'the strict policy lets nobody in on one factor, and ends idle and old sessions',
    ],
    [
      'packages/core/test/sign-in/second-factor.test.ts',
      'in %s mode, no session exists before the factor is passed',
    ],
  ],
  '6.3.4': [
    ['e2e/asvs/page.test.ts', 'every route that anyone may post a secret to is among the ways in'],
    [
      'packages/core/test/factors/required.test.ts',
      'tokens, a refresh, a password change and a reset link all lead to enrolment',
    ],
  ],
  '6.3.6': [
    [
      'packages/core/test/accounts/links.test.ts',
      'an invitation sets a first password, once, and signs nobody in',
    ],
  ],
  '6.3.8': [
    [
      'packages/core/test/sign-in/password.test.ts',
      'an unknown, blocked, passwordless or wrong-password sign-in gets one and the same answer',
    ],
  ],
  '6.4.1': [
    ['e2e/asvs/passwords.test.ts', "a temporary password runs out, and a user's own never does"],
    [
      'packages/core/test/accounts/change-password.test.ts',
      'has 20 characters, and opens nothing but its own change',
    ],
  ],
  '6.4.2': [['e2e/asvs/page.test.ts', 'no route takes or gives a hint or a secret question']],
  '6.4.3': [
    [
      'packages/core/test/sign-in/second-factor.test.ts',
      'a reset link changes the password, and the factor is still asked for',
    ],
  ],
  '6.4.4': [
    ['packages/core/test/factors/codes.test.ts', 'works once, however it is copied down'],
    [
      'packages/core/test/factors/changes.test.ts',
      'is not for someone who lacks one of their rights, their tenant, or a recent sign-in',
    ],
  ],
  '6.5.1': [
    ['packages/core/test/factors/codes.test.ts', 'a code of either kind, sent to two at once, works once'],
  ],
  '6.5.2': [
    [
      'packages/core/test/factors/codes.test.ts',
      'the database, the log and an export hold no seed, code or challenge',
    ],
  ],
  '6.5.3': [
    ['e2e/asvs/reauthentication.test.ts', 'seeds have 160 bits and recovery codes 120, and none repeats'],
  ],
  '6.5.4': [
    ['e2e/asvs/reauthentication.test.ts', 'seeds have 160 bits and recovery codes 120, and none repeats'],
  ],
  '6.5.5': [
    ['e2e/asvs/reauthentication.test.ts', "an app's code is refused once its 30 seconds are over"],
    [
      'packages/core/test/factors/totp.test.ts',
      'with no window, a code is good for its own 30 seconds alone',
    ],
  ],
  '6.5.6': [
    [
      'packages/core/test/factors/passkeys.test.ts',
      'is refused for a blocked user just as an unknown one is, and once it is removed',
    ],
    [
      'packages/core/test/factors/changes.test.ts',
      'removes them with the recovery codes, ends the sessions, and is audited',
    ],
  ],
  '6.5.8': [['e2e/asvs/reauthentication.test.ts', "an app's code is judged by the database's clock"]],
  '6.8.1': [
    ['e2e/sso/accounts.test.ts', 'the same subject at another provider is someone else'],
    ['e2e/sso/accounts.test.ts', 'a verified email links nothing where the provider is not trusted for that'],
  ],
  '6.8.2': [
    ['e2e/sso/oidc-flow.test.ts', 'an ID token under a key that the provider has not published is refused'],
    ['e2e/sso/saml.test.ts', 'an assertion that is %s is refused'],
  ],
  '6.8.3': [
    ['e2e/sso/saml.test.ts', 'an assertion is accepted once across nodes, even with a copy of its cookie'],
  ],
  '6.8.4': [
    [
      'e2e/sso/assurance.test.ts',
      'with mfa_values, only an ID token whose acr or amr has one of them meets require_mfa',
    ],
    ['e2e/sso/assurance.test.ts', 'a sign-in with no usable time of authentication is not a recent one'],
  ],
  '7.1.1': [
    [
      'e2e/asvs/reauthentication.test.ts',
      'the strict policy lets nobody in on one factor, and ends idle and old sessions',
    ],
  ],
  '7.1.2': [
    [
      'packages/core/test/tenants/policy-effects.test.ts',
      'max_sessions ends the least recently active session',
    ],
  ],
  '7.1.3': [
    [
      'e2e/sso/assurance.test.ts',
      "a session ends at the assertion's SessionNotOnOrAfter, and one that is past or unreadable is refused",
    ],
  ],
  '7.2.1': [
    [
      'packages/express/test/http/cookies.test.ts',
      'the secret and all that the database holds make no cookie',
    ],
    [
      'packages/core/test/tokens/sessions.test.ts',
      "is guarded by the user's rights of now, and not by its claims",
    ],
  ],
  '7.2.2': [
    [
      'packages/express/test/http/cookies.test.ts',
      'is small, holds only a new secret of 256 bits, and is in no body',
    ],
  ],
  '7.2.3': [
    [
      'packages/express/test/http/cookies.test.ts',
      'is small, holds only a new secret of 256 bits, and is in no body',
    ],
  ],
  '7.2.4': [
    ['packages/core/test/sessions/life.test.ts', 'ends when the same browser signs in again, as anyone'],
    ['e2e/asvs/reauthentication.test.ts', 'reauthenticating with %s replaces the cookie on every node'],
    ['e2e/asvs/reauthentication.test.ts', 'reauthenticating with %s replaces both tokens on every node'],
    ['e2e/sso/strict.test.ts', 'reauthenticating at a provider replaces the cookie'],
  ],
  '7.3.1': [
    [
      'e2e/asvs/reauthentication.test.ts',
      'the strict policy lets nobody in on one factor, and ends idle and old sessions',
    ],
  ],
  '7.3.2': [
    ['packages/core/test/tenants/policy-effects.test.ts', 'nothing extends a session past absolute_timeout'],
  ],
  '7.4.1': [
    ['packages/core/test/sessions/life.test.ts', 'ends on the server at logout, which can be repeated'],
    [
      'e2e/promise/two-servers.test.ts',
      'accept no request that starts after one of 240 revocations has returned',
    ],
  ],
  '7.4.2': [
    [
      'packages/core/test/accounts/users.test.ts',
      'a block stops sessions and keys, and unblocking revives neither',
    ],
    [
      'packages/core/test/accounts/users.test.ts',
      'a deletion ends access, frees the name, keeps the events, and can be repeated',
    ],
  ],
  '7.4.3': [
    ['packages/core/test/factors/changes.test.ts', 'by %s ends my other sessions if I ask, and only then'],
    [
      'packages/core/test/accounts/change-password.test.ts',
      'ends every session, starts a new one for the caller, and leaves keys alone',
    ],
  ],
  '7.4.4': [['e2e/browser/sign-in.spec.ts', 'every page of the console shows Sign out']],
  '7.4.5': [
    ['packages/core/test/audit/incident.test.ts', 'by %s counts first, and then ends just those'],
    [
      'packages/core/test/audit/incident.test.ts',
      '"everyone but me" spares my session, and records each of the others with my reason',
    ],
  ],
  '7.5.1': [
    ['e2e/asvs/reauthentication.test.ts', 'one factor of two confirms nothing, and uses up no code'],
    ['e2e/asvs/reauthentication.test.ts', 'every change to a way of signing in needs a recent sign-in'],
  ],
  '7.5.2': [
    ['packages/core/test/sessions/life.test.ts', 'is ended by its owner: one, the others, or all'],
    [
      'packages/core/test/tenants/policy-effects.test.ts',
      'reauth_to_revoke asks for the password before any way of revoking, but not for a logout',
    ],
  ],
  '7.5.3': [
    [
      'packages/express/test/guard.test.ts',
      'asks for a recent sign-in until the host has confirmed the user',
    ],
  ],
  '7.6.1': [
    [
      'e2e/sso/assurance.test.ts',
      'a session ends max_age after the sign-in at the provider, and cannot be extended past that',
    ],
    [
      'e2e/sso/oidc-logout.test.ts',
      "signing out at the provider ends that browser's session on every node, and no other",
    ],
  ],
  '7.6.2': [
    ['e2e/sso/assurance.test.ts', 'a sign-in that the user may not have asked for waits for their click: %j'],
    ['e2e/sso/saml.test.ts', 'a sign-in that did not start in this browser is refused'],
  ],
  '9.1.1': [
    [
      'packages/core/test/tokens/verification.test.ts',
      'a token with %s gets 401, while the real one is cached',
    ],
  ],
  '9.1.2': [
    [
      'packages/core/test/tokens/verification.test.ts',
      'a token with %s gets 401, while the real one is cached',
    ],
  ],
  '9.1.3': [
    [
      'packages/core/test/tokens/verification.test.ts',
      'a token with %s gets 401, while the real one is cached',
    ],
    ['e2e/sso/oidc-flow.test.ts', 'an ID token under a key that the provider has not published is refused'],
  ],
  '9.2.1': [
    [
      'packages/core/test/tokens/verification.test.ts',
      'a token past its expiry gets token_expired, and can still log its session out',
    ],
    [
      'packages/core/test/tokens/verification.test.ts',
      'a token with %s gets 401, while the real one is cached',
    ],
  ],
  '9.2.2': [
    [
      'packages/core/test/tokens/verification.test.ts',
      'a cookie, an access token and a refresh token never pass for one another, cached or not',
    ],
  ],
  '9.2.3': [
    [
      'packages/core/test/tokens/verification.test.ts',
      'a token with %s gets 401, while the real one is cached',
    ],
    ['e2e/sso/oidc-flow.test.ts', 'an ID token with %s is refused'],
  ],
  '9.2.4': [
    [
      'packages/core/test/tokens/sessions.test.ts',
      'has an EdDSA access token with every claim, whose issuer is not the Host header',
    ],
  ],
}
