# The public types and routes of the last release. `npm run api -- --write` writes it; shape.ts says how to read it.
types:
  hallpass:
    is: module
    HallpassError: &a125
      is: class
      (0): '"conflict" | "cross_origin" | "device_proof_required" | "forbidden" | "internal_error" | "invalid_credentials" | "invalid_request" | "invalid_token" | "mfa_enrollment_required" | "mfa_required" | "not_found" | "password_change_required" | "rate_limited" | "read_only_key" | "reauthentication_required" | "refresh_token_reused" | "session_expired" | "session_revoked" | "store_unavailable" | "tls_required" | "token_expired" | "too_large" | "unauthenticated" | "weak_password" | "wrong_password"'
      (1)?: string
      (2)?:
        is: object
        .cause?: unknown
        .challenge?: string
        .fields?: &a1
          is: array
          "[]":
            is: object
            .message: string
            .path: string
        .methods?: &a2
          is: array
          "[]": string
        .reason?: string
        .retryAfter?: number
        .tenants?: &a3
          is: array
          "[]":
            is: object
            .id: string
            .name: string
      =>: &a78
        is: Error | object
        .code: '"conflict" | "cross_origin" | "device_proof_required" | "forbidden" | "internal_error" | "invalid_credentials" | "invalid_request" | "invalid_token" | "mfa_enrollment_required" | "mfa_required" | "not_found" | "password_change_required" | "rate_limited" | "read_only_key" | "reauthentication_required" | "refresh_token_reused" | "session_expired" | "session_revoked" | "store_unavailable" | "tls_required" | "token_expired" | "too_large" | "unauthenticated" | "weak_password" | "wrong_password"'
        .details:
          is: object
          .challenge?: string
          .fields?: *a1
          .methods?: *a2
          .reason?: string
          .tenants?: *a3
        .name: '"HallpassError"'
        .retryAfter: number | undefined
        .status: number
        .toJSON:
          is: function
          =>: &a148
            is: object
            .challenge?: string
            .code: '"conflict" | "cross_origin" | "device_proof_required" | "forbidden" | "internal_error" | "invalid_credentials" | "invalid_request" | "invalid_token" | "mfa_enrollment_required" | "mfa_required" | "not_found" | "password_change_required" | "rate_limited" | "read_only_key" | "reauthentication_required" | "refresh_token_reused" | "session_expired" | "session_revoked" | "store_unavailable" | "tls_required" | "token_expired" | "too_large" | "unauthenticated" | "weak_password" | "wrong_password"'
            .fields?: *a1
            .message: string
            .methods?: *a2
            .reason?: string
            .tenants?: *a3
    WatchEnded:
      is: class
      (0): '"rights_changed" | "session_expired" | "session_revoked" | "store_unavailable"'
      (1)?: string
      =>: &a56
        is: Error | object
        .code: '"rights_changed" | "session_expired" | "session_revoked" | "store_unavailable"'
        .name: '"WatchEnded"'
        .reason?: string
    createHallpass:
      is: function
      (0)?: &a79
        is: object
        .admin?:
          is: object
          .password?: string
          .reset?: string
          .username?: string
        .basePath?: string
        .brand?:
          is: object
          .color?: string
          .homeUrl?: string
          .logo?: string
          .name?: string
        .cookie?:
          is: object
          .domain?: string
          .name?: string
          .partitioned?: false | true
          .previousDomain?: string
          .sameSite?: '"Lax" | "None" | "Strict" | "lax" | "none" | "strict"'
          .secure?: false | true
        .dataDir?: string
        .database?:
          is: object | string
          .connect:
            is: function
            =>:
              is: Promise
              <0>: unknown
          .totalCount: number
        .dictionaryMode?: false | true
        .encryptionKey?: &a6
          is: array | string
          "[]": string
        .findTenant?: false | true
        .impersonation?: false | true
        .leaseMs?: number
        .loadUser?:
          is: function
          (0): string
          =>:
            is: Promise | null | object | undefined
            .email?: null | string
            .emailVerified?: unknown
            .id: number | string
            .roles?: &a4
              is: null | readonly array
              "[]": string
            .tenantId?: null | number | string
            .tenantScope?: '"all"'
            .username?: null | string
            <0>:
              is: null | object | undefined
              .email?: null | string
              .emailVerified?: unknown
              .id: number | string
              .roles?: *a4
              .tenantId?: null | number | string
              .tenantScope?: '"all"'
              .username?: null | string
        .locales?: *a2
        .locate?:
          is: function | string
          (0): string
          =>: &a126
            is: Promise | null | string | undefined
            <0>: null | string | undefined
        .logger?:
          is: false | object
          .error: &a5
            is: function
            (0): object
            (1): string
            =>: undefined
          .info: *a5
          .warn: *a5
        .loginLimits?:
          is: object
          .addressMaxAttempts?: number
          .addressPerMinute?: number
          .maxAttempts?: number
          .windowSeconds?: number
        .loginUrl?: string
        .mail?:
          is: object
          .disable?:
            is: array
            "[]": '"factor_changed" | "forgot_password" | "invite" | "new_device" | "password_changed" | "reset" | "sign_up" | "theft" | "verify"'
          .from?: string
          .send?:
            is: function
            (0): &a84
              is: object
              .html: string
              .kind: '"factor_changed" | "forgot_password" | "invite" | "new_device" | "password_changed" | "reset" | "sign_up" | "theft" | "verify"'
              .subject: string
              .text: string
              .to: string
            =>: unknown
          .url?: string
        .messages?:
          is: object
          "[]":
            is: object
            "[]":
              is: object | string
              .few?: string
              .many?: string
              .one?: string
              .other: string
              .two?: string
              .zero?: string
        .passwords?:
          is: object
          .contextWords?: *a2
          .isBreached?:
            is: function
            (0): string
            =>:
              is: Promise | false | true
              <0>: false | true
          .temporaryTtl?: number
        .personalKeys?: false | true
        .policy?:
          is: object
          .absoluteTimeout?: number
          .accessTokenTtl?: number
          .cookieRotation?: number
          .cookieRotationGrace?: number
          .deviceProofTtl?: number
          .idleTimeout?: number
          .maxSessions?: number
          .reauthToRevoke?: false | true
          .refreshGrace?: number
          .refreshTokenTtl?: number
          .requireMfa?: false | true
          .sessionBindDevice?: '"off" | "required" | "when_available"'
          .sessionBindIp?: false | true
          .sessionBindUserAgent?: false | true
          .sessionTtl?: number
          .slidingTokens?: false | true
        .providers?:
          is: array
          "[]":
            is: object
            .allowedDomains?: *a2
            .allowedGroups?: *a2
            .claims?:
              is: object
              .email?: string
              .emailVerified?: string
              .groups?: string
              .username?: string
            .clientId?: string
            .clientSecret?: null | string
            .createUsers?: false | true
            .defaultRoles?: *a2
            .enabled?: false | true
            .groupRoles?:
              is: array
              "[]":
                is: object
                .group: string
                .roles: *a2
            .id: string
            .issuer?: string
            .logoutAtProvider?: false | true
            .maxAge?: null | number
            .metadataUrl?: null | string
            .metadataXml?: null | string
            .mfaValues?: *a2
            .name?: string
            .scopes?: *a2
            .signals?: false | true
            .signalsAudience?: null | string
            .signalsIssuer?: null | string
            .subjectAttribute?: null | string
            .tenant?: string
            .trustEmail?: false | true
            .trustMfa?: false | true
            .type: '"oidc" | "saml"'
        .publicUrl?: string
        .reauth?:
          is: object
          .full?: false | true
          .rotate?: false | true
        .reauthUrl?: string
        .requireTls?: false | true
        .retention?:
          is: object
          .audit?: number
          .sessions?: number
        .roles?:
          is: object
          "[]": &a7
            is: readonly array
            "[]": string
        .s3?:
          is: object
          .allowedKeys: *a2
          .endpoint: string
          .primary?: false | true
          .region?: string
        .secret?: *a6
        .signUp?:
          is: false | object | true
          .domains?: *a2
          .enabled?: false | true
          .roles?: *a2
          .tenant?: string
        .tokens?:
          is: object
          .algorithm?: '"EdDSA" | "HS256" | "RS256"'
          .audience?: string
          .issuer?: string
          .privateKey?: *a6
        .totpWindow?: number
        .trustedOrigins?: *a2
        .users?: '"builtin" | "host"'
        .webhooks?:
          is: array
          "[]":
            is: object
            .events?: *a2
            .secret: *a6
            .url: string
      =>: &a77
        is: object
        .audit: &a97
          is: object
          .export:
            is: function
            (0)?:
              is: object
              .action?: string
              .actor?: &a15
                is: number | object | string
                .impersonator?: &a8
                  is: object
                  .email: null | string
                  .id: string
                  .sessionId: string
                  .tenantId: string
                  .username: null | string
                .key: &a9
                  is: null | object
                  .id: string
                  .kind: '"agent" | "collector" | "personal"'
                  .name: null | string
                  .scope: '"read" | "write"'
                  .subject: null | string
                  .tenantId: string
                .permissions: *a7
                .session: &a10
                  is: null | object
                  .authenticatedAt: Date
                  .createdAt: Date
                  .expiresAt: Date
                  .id: string
                  .kind: '"cookie" | "store" | "token"'
                  .method: string
                .tenantId: string
                .tenantScope: &a11
                  is: '"all" | readonly array'
                  "[]": string
                .user: &a55
                  is: null | object
                  .email: null | string
                  .emailVerified: false | true
                  .id: string
                  .roles: *a7
                  .username: null | string
                .via: '"agent_key" | "collector_key" | "cookie" | "personal_key" | "token"'
              .actorId?: number | string
              .format?: '"csv" | "json" | "xlsx"'
              .ip?: string
              .reason?: string
              .sessionId?: number | string
              .since?: Date
              .targetUserId?: number | string
              .tenantId?: number | string
              .until?: Date
              .user?: string
              .userId?: number | string
            =>:
              is: Promise
              <0>: Readable
          .list:
            is: function
            (0)?:
              is: object
              .action?: string
              .actorId?: number | string
              .cursor?: null | string
              .ip?: string
              .limit?: number
              .sessionId?: number | string
              .since?: Date
              .targetUserId?: number | string
              .tenantId?: number | string
              .until?: Date
              .user?: string
              .userId?: number | string
            =>:
              is: Promise
              <0>:
                is: object
                .events:
                  is: array
                  "[]": &a86
                    is: object
                    .action: string
                    .actorId: null | string
                    .actorName: null | string
                    .at: Date
                    .details: &a12
                      is: object
                      "[]": unknown
                    .id: string
                    .ipAddress: null | string
                    .targetName: null | string
                    .targetUserId: null | string
                    .tenantId: null | string
                .nextCursor: null | string
        .authenticate: &a98
          is: function
          (0): IncomingMessage
          (1)?:
            is: object
            .token?: null | string
          =>:
            is: Promise
            <0>: &a147
              is: null | object
              .impersonator?: *a8
              .key: *a9
              .permissions: *a7
              .session: *a10
              .tenantId: string
              .tenantScope: *a11
              .user: &a16
                is: object
                .email: null | string
                .emailVerified: false | true
                .id: string
                .roles: *a7
                .username: null | string
              .via: '"cookie" | "personal_key" | "token"'
        .close: &a99
          is: function
          =>: &a27
            is: Promise
            <0>: undefined
        .consume: &a100
          is: function
          (0): string
          (1):
            is: '"*" | "admin.reset" | "admin.setup" | "agent_token.create" | "agent_token.revoke" | "api_key.create" | "api_key.revoke" | "audit.export" | "factor.add" | "factor.remove" | "factor.reset" | "identity.link" | "key.dismiss_flag" | "key.flag" | "link.create" | "link.redeem" | "login.challenge" | "login.failure" | "password.change" | "password.forgot" | "password.reset" | "policy.update" | "provider.approve" | "provider.create" | "provider.delete" | "provider.signal" | "provider.update" | "recovery_code.create" | "recovery_code.use" | "refresh_token.reuse" | "role.create" | "role.delete" | "role.update" | "session.create" | "session.expire" | "session.expire_many" | "session.extend" | "session.impersonate" | "session.import" | "session.new_device" | "session.reauthenticate" | "session.revoke" | "session.revoke_many" | "session.theft_detected" | "sign_up.request" | "signing_key.rotate" | "signing_key.withdraw" | "tenant.create" | "tenant.delete" | "tenant.require_sso" | "tenant.update" | "user.block" | "user.create" | "user.delete" | "user.erase" | "user.export" | "user.import" | "user.preferences" | "user.sync" | "user.unblock" | "user.update" | "webhook.create" | "webhook.delete" | "webhook.replay" | "webhook.rotate" | "webhook.test" | "webhook.update" | readonly array'
            "[]": '"*" | "admin.reset" | "admin.setup" | "agent_token.create" | "agent_token.revoke" | "api_key.create" | "api_key.revoke" | "audit.export" | "factor.add" | "factor.remove" | "factor.reset" | "identity.link" | "key.dismiss_flag" | "key.flag" | "link.create" | "link.redeem" | "login.challenge" | "login.failure" | "password.change" | "password.forgot" | "password.reset" | "policy.update" | "provider.approve" | "provider.create" | "provider.delete" | "provider.signal" | "provider.update" | "recovery_code.create" | "recovery_code.use" | "refresh_token.reuse" | "role.create" | "role.delete" | "role.update" | "session.create" | "session.expire" | "session.expire_many" | "session.extend" | "session.impersonate" | "session.import" | "session.new_device" | "session.reauthenticate" | "session.revoke" | "session.revoke_many" | "session.theft_detected" | "sign_up.request" | "signing_key.rotate" | "signing_key.withdraw" | "tenant.create" | "tenant.delete" | "tenant.require_sso" | "tenant.update" | "user.block" | "user.create" | "user.delete" | "user.erase" | "user.export" | "user.import" | "user.preferences" | "user.sync" | "user.unblock" | "user.update" | "webhook.create" | "webhook.delete" | "webhook.replay" | "webhook.rotate" | "webhook.test" | "webhook.update"'
          (2):
            is: function
            (0):
              is: generic | object
              .action: '"admin.reset" | "admin.setup" | "agent_token.create" | "agent_token.revoke" | "api_key.create" | "api_key.revoke" | "audit.export" | "factor.add" | "factor.remove" | "factor.reset" | "identity.link" | "key.dismiss_flag" | "key.flag" | "link.create" | "link.redeem" | "login.challenge" | "login.failure" | "password.change" | "password.forgot" | "password.reset" | "policy.update" | "provider.approve" | "provider.create" | "provider.delete" | "provider.signal" | "provider.update" | "recovery_code.create" | "recovery_code.use" | "refresh_token.reuse" | "role.create" | "role.delete" | "role.update" | "session.create" | "session.expire" | "session.expire_many" | "session.extend" | "session.impersonate" | "session.import" | "session.new_device" | "session.reauthenticate" | "session.revoke" | "session.revoke_many" | "session.theft_detected" | "sign_up.request" | "signing_key.rotate" | "signing_key.withdraw" | "tenant.create" | "tenant.delete" | "tenant.require_sso" | "tenant.update" | "user.block" | "user.create" | "user.delete" | "user.erase" | "user.export" | "user.import" | "user.preferences" | "user.sync" | "user.unblock" | "user.update" | "webhook.create" | "webhook.delete" | "webhook.replay" | "webhook.rotate" | "webhook.test" | "webhook.update"'
              .actorId: null | string
              .actorName: null | string
              .at: Date
              .details: &a25
                is: object
                .actor_key_id?: string
                .algorithm?: string
                .binding?: string
                .browser?: null | string
                .ceiling?: &a64
                  is: object
                  .permissions: *a2
                  .tenant_scope: &a14
                    is: '"all" | array'
                    "[]": string
                .changed?: *a2
                .changes?: &a63
                  is: object
                  "[]":
                    is: object
                    .from: unknown
                    .to: unknown
                .copied?: number
                .count?: number
                .email?: null | string
                .end_reason?: string
                .ended?: number
                .event_id?: string
                .events?: *a2
                .evidence?: *a12
                .expired_at?: string
                .expires_at?: string
                .factor?: string
                .factor_id?: string
                .filter?: *a12
                .first?: false | true
                .flag?: string
                .flag_id?: string
                .format?: string
                .holders?: number
                .impersonated_id?: string
                .impersonator_id?: string
                .issuer?: string
                .jti?: string
                .key_id?: string
                .kid?: string
                .kind?: string
                .locale?: null | string
                .message?: string
                .method?: string
                .name?: string
                .name_keys?: *a2
                .newer?: &a13
                  is: null | object
                  .browser?: null | string
                  .ip?: null | string
                  .os?: null | string
                  .user_agent?: null | string
                .older?: *a13
                .origin?: string
                .os?: null | string
                .palette?: null | string
                .permissions?: *a2
                .provider?: string
                .publish_for?: number
                .purpose?: string
                .reason?: string
                .remaining?: number
                .replaces?: string
                .request_id?: string
                .request_locale?: string
                .required?: false | true
                .roles?: *a2
                .scope?: null | string
                .self?: false | true
                .session_id?: string
                .session_ip?: null | string
                .session_last_ip?: null | string
                .signal?: string
                .source?: string
                .subject?: string
                .tenant_scope?: *a14
                .theme?: null | string
                .timezone?: null | string
                .type?: string
                .updated?: number
                .username?: null | string
                .warning?: string
                .webhook_id?: string
                "[]": unknown
              .id: string
              .ipAddress: null | string
              .targetName: null | string
              .targetUserId: null | string
              .tenantId: null | string
            (1): &a73
              is: object
              .attempt: number
              .signal: AbortSignal
            =>: unknown
          =>: &a26
            is: function
            =>: undefined
        .factors: &a101
          is: object
          .list:
            is: function
            (0): number | string
            =>:
              is: Promise
              <0>: &a76
                is: object
                .canEnroll: false | true
                .factors: &a46
                  is: array
                  "[]": &a75
                    is: object
                    .createdAt: Date
                    .domain: null | string
                    .id: string
                    .kind: '"passkey" | "totp"'
                    .lastUsedAt: Date | null
                    .name: null | string
                .recoveryCodesLeft: number
                .required: false | true
          .reset:
            is: function
            (0): number | string
            (1)?: &a17
              is: object
              .actor?: *a15
              .reason?: string
            =>: &a36
              is: Promise
              <0>:
                is: object
                .count: number
        .get: &a102
          is: function
          (0): IncomingMessage
          =>: &a54
            is: object
            .impersonator?: *a8
            .key: *a9
            .permissions: *a7
            .session: *a10
            .tenantId: string
            .tenantScope: *a11
            .user: *a16
            .via: '"cookie" | "personal_key" | "token"'
        .getKey: &a103
          is: function
          (0): IncomingMessage
          =>: &a72
            is: object
            .id: string
            .kind: '"agent" | "collector" | "personal"'
            .name: null | string
            .scope: '"read" | "write"'
            .subject: null | string
            .tenantId: string
        .health: &a104
          is: function
          =>:
            is: Promise
            <0>: &a80
              is: object
              .ok: false | true
              .status: '"ok" | "starting" | "unavailable"'
        .issueTokens: &a105
          is: function
          (0): IncomingMessage
          (1): &a37
            is: number | object | string
            .email?: null | string
            .emailVerified?: unknown
            .id: number | string
            .roles?: *a4
            .tenantId?: null | number | string
            .tenantScope?: '"all"'
            .username?: null | string
          (2)?: &a81
            is: object
            .checkedAt?: Date | number
            .clientId?: string
            .deviceName?: string
          =>:
            is: Promise
            <0>: &a116
              is: object
              .access_token: string
              .expires_in: number
              .refresh_token: string
              .token_type: '"Bearer"'
        .keys: &a106
          is: object
          .create:
            is: function
            (0):
              is: object
              .expiresAt?: Date
              .kind: '"agent" | "collector" | "personal"'
              .name?: string
              .permissions?: *a7
              .prefix?: string
              .scope?: '"read" | "write"'
              .subject?: string
              .tenantId?: number | string
              .userId?: number | string
            (1)?: *a17
            =>: &a24
              is: Promise
              <0>: &a82
                is: object
                .key: &a21
                  is: object
                  .createdAt: Date
                  .endReason: null | string
                  .endedAt: Date | null
                  .expiresAt: Date | null
                  .flags: &a18
                    is: array
                    "[]": &a83
                      is: object
                      .at: Date
                      .evidence:
                        is: object
                        .addresses?:
                          is: array
                          "[]":
                            is: object
                            .ipAddress: string
                            .lastUsedAt: Date
                        .ipAddress?: null | string
                        .method?: string
                        .path?: string
                      .id: string
                      .kind: '"new_route" | "two_addresses"'
                  .id: string
                  .kind: '"agent" | "collector" | "personal"'
                  .lastFour: string
                  .lastIp: null | string
                  .lastUsedAt: Date | null
                  .name: null | string
                  .permissions: &a19
                    is: array | null
                    "[]": string
                  .prefix: string
                  .scope: '"read" | "write"'
                  .status: '"active" | "expired" | "revoked"'
                  .subject: null | string
                  .tenantId: string
                  .user: &a20
                    is: null | object
                    .email: null | string
                    .id: string
                    .username: null | string
                .token: string
          .dismissFlag:
            is: function
            (0): number | string
            (1): string
            (2)?: &a22
              is: object
              .actor?: *a15
              .reason?: string
              .userId?: number | string
            =>: &a23
              is: Promise
              <0>: false | true
          .get:
            is: function
            (0): number | string
            (1)?:
              is: object
              .userId?: number | string
            =>:
              is: Promise
              <0>:
                is: null | object
                .createdAt: Date
                .endReason: null | string
                .endedAt: Date | null
                .expiresAt: Date | null
                .flags: *a18
                .id: string
                .kind: '"agent" | "collector" | "personal"'
                .lastFour: string
                .lastIp: null | string
                .lastUsedAt: Date | null
                .name: null | string
                .permissions: *a19
                .prefix: string
                .scope: '"read" | "write"'
                .status: '"active" | "expired" | "revoked"'
                .subject: null | string
                .tenantId: string
                .user: *a20
          .list:
            is: function
            (0)?:
              is: object
              .cursor?: null | string
              .flagged?: false | true
              .includeEnded?: false | true
              .kind?: '"agent" | "collector" | "personal"'
              .limit?: number
              .q?: string
              .subject?: string
              .tenantId?: number | string
              .userId?: number | string
            =>:
              is: Promise
              <0>:
                is: object
                .keys: &a47
                  is: array
                  "[]": *a21
                .nextCursor: null | string
          .revoke: &a35
            is: function
            (0): number | string
            (1)?: *a22
            =>: *a23
          .rotate:
            is: function
            (0): number | string
            (1)?:
              is: object
              .actor?: *a15
              .expiresAt?: Date
              .reason?: string
              .userId?: number | string
            =>: *a24
        .markReauthenticated: &a107
          is: function
          (0): IncomingMessage
          =>:
            is: Promise
            <0>:
              is: object | undefined
              .access_token: string
              .expires_in: number
              .refresh_token: string
              .token_type: '"Bearer"'
        .metrics: &a108
          is: function
          =>: string
        .middleware: &a109
          is: function
          (0)?: &a85
            is: object
            .csrfExempt?:
              is: RegExp | function | readonly array | string
              (0): Request
              =>: false | true
              "[]": RegExp | string
          =>: RequestHandler
        .on: &a110
          is: function
          (0): '"*" | "admin.reset" | "admin.setup" | "agent_token.create" | "agent_token.revoke" | "api_key.create" | "api_key.revoke" | "audit.export" | "factor.add" | "factor.remove" | "factor.reset" | "identity.link" | "key.dismiss_flag" | "key.flag" | "link.create" | "link.redeem" | "login.challenge" | "login.failure" | "password.change" | "password.forgot" | "password.reset" | "policy.update" | "provider.approve" | "provider.create" | "provider.delete" | "provider.signal" | "provider.update" | "recovery_code.create" | "recovery_code.use" | "refresh_token.reuse" | "role.create" | "role.delete" | "role.update" | "session.create" | "session.expire" | "session.expire_many" | "session.extend" | "session.impersonate" | "session.import" | "session.new_device" | "session.reauthenticate" | "session.revoke" | "session.revoke_many" | "session.theft_detected" | "sign_up.request" | "signing_key.rotate" | "signing_key.withdraw" | "tenant.create" | "tenant.delete" | "tenant.require_sso" | "tenant.update" | "user.block" | "user.create" | "user.delete" | "user.erase" | "user.export" | "user.import" | "user.preferences" | "user.sync" | "user.unblock" | "user.update" | "webhook.create" | "webhook.delete" | "webhook.replay" | "webhook.rotate" | "webhook.test" | "webhook.update"'
          (1):
            is: function
            (0):
              is: object
              .action: '"admin.reset" | "admin.setup" | "agent_token.create" | "agent_token.revoke" | "api_key.create" | "api_key.revoke" | "audit.export" | "factor.add" | "factor.remove" | "factor.reset" | "identity.link" | "key.dismiss_flag" | "key.flag" | "link.create" | "link.redeem" | "login.challenge" | "login.failure" | "password.change" | "password.forgot" | "password.reset" | "policy.update" | "provider.approve" | "provider.create" | "provider.delete" | "provider.signal" | "provider.update" | "recovery_code.create" | "recovery_code.use" | "refresh_token.reuse" | "role.create" | "role.delete" | "role.update" | "session.create" | "session.expire" | "session.expire_many" | "session.extend" | "session.impersonate" | "session.import" | "session.new_device" | "session.reauthenticate" | "session.revoke" | "session.revoke_many" | "session.theft_detected" | "sign_up.request" | "signing_key.rotate" | "signing_key.withdraw" | "tenant.create" | "tenant.delete" | "tenant.require_sso" | "tenant.update" | "user.block" | "user.create" | "user.delete" | "user.erase" | "user.export" | "user.import" | "user.preferences" | "user.sync" | "user.unblock" | "user.update" | "webhook.create" | "webhook.delete" | "webhook.replay" | "webhook.rotate" | "webhook.test" | "webhook.update" | string'
              .actorId: null | string
              .at: Date
              .details: *a25
              .id: string
              .ipAddress: null | string
              .targetUserId: null | string
              .tenantId: null | string
            =>: unknown
          =>: *a26
        .ready: *a27
        .require: &a111
          is: function
          (0)?: &a87
            is: object
            .impersonation?: false | true
            .permission?: &a28
              is: readonly array | string
              "[]": string
            .recentAuth?: number
            .role?: *a28
            .verifiedEmail?: false | true
            .via?: &a53
              is: '"agent_key" | "collector_key" | "cookie" | "personal_key" | "token" | readonly array'
              "[]": '"agent_key" | "collector_key" | "cookie" | "personal_key" | "token"'
          =>: RequestHandler
        .router: &a112
          is: function
          =>: RequestHandler
        .sessionStore: &a113
          is: function
          (0)?:
            is: object
            .adopt?: false | true
            .maxBytes?: number
            .merge?: false | true
            .migrateFrom?: &a89
              is: object
              .clear?:
                is: function
                (0): &a29
                  is: function
                  (0)?: unknown
                  (1)?: unknown
                  =>: undefined
                =>: unknown
              .destroy: &a30
                is: function
                (0): string
                (1): *a29
                =>: unknown
              .get: *a30
              .set: &a31
                is: function
                (0): string
                (1): object
                (2): *a29
                =>: unknown
              .touch?: *a31
            .returnTo?: false | true
            .user?:
              is: function
              (0): *a12
              =>: unknown
          =>: &a88
            is: object
            .all:
              is: function
              (0):
                is: function
                (0): unknown
                (1)?:
                  is: array
                  "[]": unknown
                =>: undefined
              =>: undefined
            .clear:
              is: function
              (0)?: &a32
                is: function
                (0)?: unknown
                =>: undefined
              =>: undefined
            .createSession:
              is: function
              (0): object
              (1): object
              =>: unknown
            .destroy:
              is: function
              (0): string
              (1)?: *a32
              =>: undefined
            .get:
              is: function
              (0): string
              (1):
                is: function
                (0): unknown
                (1)?: null | unknown
                =>: undefined
              =>: undefined
            .length:
              is: function
              (0):
                is: function
                (0): unknown
                (1)?: number
                =>: undefined
              =>: undefined
            .load:
              is: function
              (0): string
              (1):
                is: function
                (0): unknown
                (1)?: unknown
                =>: undefined
              =>: undefined
            .markChecked:
              is: function
              (0): object
              =>: undefined
            .regenerate:
              is: function
              (0): object
              (1): *a32
              =>: undefined
            .set: &a33
              is: function
              (0): string
              (1): object
              (2)?: *a32
              =>: undefined
            .touch: *a33
        .sessions: &a114
          is: object
          .list:
            is: function
            (0)?:
              is: object
              .cursor?: null | string
              .includeEnded?: false | true
              .limit?: number
              .q?: string
              .tenantId?: number | string
              .userId?: number | string
            =>:
              is: Promise
              <0>:
                is: object
                .nextCursor: null | string
                .sessions: &a48
                  is: array
                  "[]": &a38
                    is: object
                    .client:
                      is: object
                      .browser: null | string
                      .browserVersion: null | string
                      .device: '"desktop" | "mobile" | "other" | "tablet"'
                      .os: null | string
                    .clientId: null | string
                    .createdAt: Date
                    .deviceName: null | string
                    .endReason: null | string
                    .endedAt: Date | null
                    .endedBy: &a34
                      is: null | object
                      .id: string
                      .username: null | string
                    .endsAt: Date
                    .expiresAt: Date
                    .id: string
                    .impersonator: *a34
                    .ipAddress: null | string
                    .kind: '"cookie" | "store" | "token"'
                    .lastActiveAt: Date
                    .lastIpAddress: null | string
                    .lastLocation: null | string
                    .location: null | string
                    .method: string
                    .protection: '"device" | "none" | "rotating"'
                    .status: '"active" | "expired" | "revoked"'
                    .tenantId: string
                    .user: &a165
                      is: object
                      .email: null | string
                      .id: string
                      .username: null | string
                    .userAgent: null | string
                    .userId: string
          .revoke: *a35
          .revokeAll:
            is: function
            (0):
              is: object
              .actor?: *a15
              .except?: null | string
              .keys?: false | true
              .reason?: string
              .userId: number | string
            =>: *a36
        .signIn: &a115
          is: function
          (0): IncomingMessage
          (1): ServerResponse
          (2): *a37
          (3)?: &a90
            is: object
            .checkedAt?: Date | number
          =>:
            is: Promise
            <0>:
              is: object
              .session: *a38
              .user: &a50
                is: object
                .active: false | true
                .createdAt: Date
                .email: null | string
                .emailVerified: false | true
                .id: string
                .preferences: &a43
                  is: object
                  .locale?: null | string
                  .palette: '"amber" | "indigo" | "rose" | "teal"'
                  .theme: '"dark" | "light" | "system"'
                  .timezone: null | string
                .roles: *a2
                .tenantId: string
                .tenantScope: *a14
                .username: null | string
        .signOut: &a117
          is: function
          (0): IncomingMessage
          (1): ServerResponse
          =>: *a27
        .tenants: &a118
          is: object
          .create:
            is: function
            (0): &a40
              is: object
              .name: string
            (1)?: *a17
            =>: &a41
              is: Promise
              <0>: &a39
                is: object
                .createdAt: Date
                .id: string
                .name: string
                .userCount: number
          .delete: &a45
            is: function
            (0): number | string
            (1)?: *a17
            =>: *a27
          .get:
            is: function
            (0): number | string
            =>:
              is: Promise
              <0>:
                is: null | object
                .createdAt: Date
                .id: string
                .name: string
                .userCount: number
          .getPolicy:
            is: function
            (0): number | string
            =>: &a42
              is: Promise
              <0>: &a91
                is: object
                .absoluteTimeout: number
                .accessTokenTtl: number
                .cookieRotation: number
                .cookieRotationGrace: number
                .deviceProofTtl: number
                .idleTimeout: number
                .maxSessions: number
                .reauthToRevoke: false | true
                .refreshGrace: number
                .refreshTokenTtl: number
                .requireMfa: false | true
                .sessionBindDevice: '"off" | "required" | "when_available"'
                .sessionBindIp: false | true
                .sessionBindUserAgent: false | true
                .sessionTtl: number
                .slidingTokens: false | true
                .sources:
                  is: object
                  .absoluteTimeout: '"default" | "env" | "file" | "option" | "tenant"'
                  .accessTokenTtl: '"default" | "env" | "file" | "option" | "tenant"'
                  .cookieRotation: '"default" | "env" | "file" | "option" | "tenant"'
                  .cookieRotationGrace: '"default" | "env" | "file" | "option" | "tenant"'
                  .deviceProofTtl: '"default" | "env" | "file" | "option" | "tenant"'
                  .idleTimeout: '"default" | "env" | "file" | "option" | "tenant"'
                  .maxSessions: '"default" | "env" | "file" | "option" | "tenant"'
                  .reauthToRevoke: '"default" | "env" | "file" | "option" | "tenant"'
                  .refreshGrace: '"default" | "env" | "file" | "option" | "tenant"'
                  .refreshTokenTtl: '"default" | "env" | "file" | "option" | "tenant"'
                  .requireMfa: '"default" | "env" | "file" | "option" | "tenant"'
                  .sessionBindDevice: '"default" | "env" | "file" | "option" | "tenant"'
                  .sessionBindIp: '"default" | "env" | "file" | "option" | "tenant"'
                  .sessionBindUserAgent: '"default" | "env" | "file" | "option" | "tenant"'
                  .sessionTtl: '"default" | "env" | "file" | "option" | "tenant"'
                  .slidingTokens: '"default" | "env" | "file" | "option" | "tenant"'
          .list:
            is: function
            (0)?:
              is: object
              .cursor?: null | string
              .limit?: number
              .q?: string
            =>:
              is: Promise
              <0>:
                is: object
                .nextCursor: null | string
                .tenants:
                  is: array
                  "[]": *a39
          .update:
            is: function
            (0): number | string
            (1): *a40
            (2)?: *a17
            =>: *a41
          .updatePolicy:
            is: function
            (0): number | string
            (1): &a92
              is: object
              .absoluteTimeout?: null | number
              .accessTokenTtl?: null | number
              .cookieRotation?: null | number
              .cookieRotationGrace?: null | number
              .deviceProofTtl?: null | number
              .idleTimeout?: null | number
              .maxSessions?: null | number
              .reauthToRevoke?: false | null | true
              .refreshGrace?: null | number
              .refreshTokenTtl?: null | number
              .requireMfa?: false | null | true
              .sessionBindDevice?: '"off" | "required" | "when_available" | null'
              .sessionBindIp?: false | null | true
              .sessionBindUserAgent?: false | null | true
              .sessionTtl?: null | number
              .slidingTokens?: false | null | true
            (2)?: *a17
            =>: *a42
        .users: &a119
          is: object
          .block: &a51
            is: function
            (0): number | string
            (1)?: *a17
            =>: &a52
              is: Promise
              <0>: &a44
                is: object
                .active: false | true
                .createdAt: Date
                .email: null | string
                .emailVerified: false | true
                .hasPassword: false | true
                .id: string
                .invited: false | true
                .lastSignInAt: Date | null
                .mustChangePassword: false | true
                .preferences: *a43
                .roles: *a2
                .tenantId: string
                .tenantName: string
                .tenantScope: *a14
                .username: null | string
          .create:
            is: function
            (0):
              is: object
              .email?: null | string
              .emailVerified?: false | true
              .mustChangePassword?: false | true
              .password?: null | string
              .roles?: *a2
              .tenantId?: number | string
              .tenantScope?: *a14
              .username: string
            (1)?: *a17
            =>:
              is: Promise
              <0>: &a74
                is: object
                .password?: string
                .user: *a44
          .createLink:
            is: function
            (0): number | string
            (1):
              is: object
              .actor?: *a15
              .expiresIn?: number
              .locale?: string
              .next?: string
              .purpose: '"invite" | "reset" | "verify"'
              .reason?: string
            =>:
              is: Promise
              <0>:
                is: object
                .expiresAt: Date
                .mailed: false | true
                .purpose: '"invite" | "reset" | "verify"'
                .token: string
                .url: string
          .delete: *a45
          .erase: *a45
          .export:
            is: function
            (0): number | string
            (1)?: *a17
            =>:
              is: Promise
              <0>: &a94
                is: object
                .events:
                  is: array
                  "[]": &a71
                    is: object
                    .action: string
                    .actorId: null | string
                    .at: Date
                    .details: *a12
                    .id: string
                    .ipAddress: null | string
                    .targetUserId: null | string
                    .tenantId: null | string
                .exportedAt: Date
                .factors: *a46
                .identities:
                  is: array
                  "[]":
                    is: object
                    .createdAt: Date
                    .issuer: string
                    .providerId: string
                    .subject: string
                .keys: *a47
                .links:
                  is: array
                  "[]":
                    is: object
                    .createdAt: Date
                    .expiresAt: Date
                    .purpose: string
                .sessions: *a48
                .user: *a44
          .find:
            is: function
            (0): string
            (1)?:
              is: object
              .tenantId?: number | string
            =>: &a49
              is: Promise
              <0>:
                is: null | object
                .active: false | true
                .createdAt: Date
                .email: null | string
                .emailVerified: false | true
                .hasPassword: false | true
                .id: string
                .invited: false | true
                .lastSignInAt: Date | null
                .mustChangePassword: false | true
                .preferences: *a43
                .roles: *a2
                .tenantId: string
                .tenantName: string
                .tenantScope: *a14
                .username: null | string
          .get:
            is: function
            (0): number | string
            =>: *a49
          .list:
            is: function
            (0)?:
              is: object
              .active?: false | true
              .cursor?: null | string
              .limit?: number
              .preferWhole?: false | true
              .q?: string
              .role?: string
              .tenantId?: number | string
            =>:
              is: Promise
              <0>:
                is: object
                .nextCursor: null | string
                .users:
                  is: array
                  "[]": *a44
          .resetPassword:
            is: function
            (0): number | string
            (1)?: *a17
            =>:
              is: Promise
              <0>: &a212
                is: object
                .password: string
          .setPassword:
            is: function
            (0): number | string
            (1): string
            (2)?:
              is: object
              .actor?: *a15
              .mustChange?: false | true
              .reason?: string
            =>: *a27
          .sync:
            is: function
            (0): *a37
            (1)?: *a17
            =>:
              is: Promise
              <0>: *a50
          .unblock: *a51
          .update:
            is: function
            (0): number | string
            (1): &a93
              is: object
              .active?: false | true
              .email?: null | string
              .emailVerified?: false | true
              .roles?: *a2
              .tenantScope?: *a14
              .username?: string
            (2)?: *a17
            =>: *a52
        .verify: &a120
          is: function
          (0): IncomingMessage | Request
          (1)?: &a95
            is: object
            .impersonation?: false | true
            .ip?: string
            .permission?: *a28
            .recentAuth?: number
            .response?: Headers | ServerResponse
            .role?: *a28
            .secure?: false | true
            .verifiedEmail?: false | true
            .via?: *a53
          =>:
            is: Promise
            <0>: *a54
        .watch: &a121
          is: function
          (0): &a57
            is: object
            .impersonator?: *a8
            .key: *a9
            .permissions: *a7
            .session: *a10
            .tenantId: string
            .tenantScope: *a11
            .user: *a55
            .via: '"agent_key" | "collector_key" | "cookie" | "personal_key" | "token"'
          (1)?:
            is: object
            .signal?: AbortSignal
          =>: &a96
            is: AbortSignal | object
            .reason: *a56
    type AnyAuth: *a57
    type AuditAction: '"admin.reset" | "admin.setup" | "agent_token.create" | "agent_token.revoke" | "api_key.create" | "api_key.revoke" | "audit.export" | "factor.add" | "factor.remove" | "factor.reset" | "identity.link" | "key.dismiss_flag" | "key.flag" | "link.create" | "link.redeem" | "login.challenge" | "login.failure" | "password.change" | "password.forgot" | "password.reset" | "policy.update" | "provider.approve" | "provider.create" | "provider.delete" | "provider.signal" | "provider.update" | "recovery_code.create" | "recovery_code.use" | "refresh_token.reuse" | "role.create" | "role.delete" | "role.update" | "session.create" | "session.expire" | "session.expire_many" | "session.extend" | "session.impersonate" | "session.import" | "session.new_device" | "session.reauthenticate" | "session.revoke" | "session.revoke_many" | "session.theft_detected" | "sign_up.request" | "signing_key.rotate" | "signing_key.withdraw" | "tenant.create" | "tenant.delete" | "tenant.require_sso" | "tenant.update" | "user.block" | "user.create" | "user.delete" | "user.erase" | "user.export" | "user.import" | "user.preferences" | "user.sync" | "user.unblock" | "user.update" | "webhook.create" | "webhook.delete" | "webhook.replay" | "webhook.rotate" | "webhook.test" | "webhook.update"'
    type AuditDetails:
      is: object
      .admin.reset: &a58
        is: object
        .actor_key_id?: string
        .impersonated_id?: string
        .impersonator_id?: string
        .reason?: string
        .request_locale?: string
      .admin.setup: *a58
      .agent_token.create: &a59
        is: object
        .actor_key_id?: string
        .expires_at?: string
        .impersonated_id?: string
        .impersonator_id?: string
        .key_id: string
        .kind: string
        .name?: string
        .permissions?: *a2
        .reason?: string
        .replaces?: string
        .request_locale?: string
        .scope?: null | string
        .subject?: string
      .agent_token.revoke: &a60
        is: object
        .actor_key_id?: string
        .impersonated_id?: string
        .impersonator_id?: string
        .key_id: string
        .kind: string
        .name?: string
        .reason?: string
        .request_locale?: string
        .subject?: string
      .api_key.create: *a59
      .api_key.revoke: *a60
      .audit.export:
        is: object
        .actor_key_id?: string
        .format: string
        .impersonated_id?: string
        .impersonator_id?: string
        .reason?: string
        .request_locale?: string
      .factor.add: &a61
        is: object
        .actor_key_id?: string
        .factor_id: string
        .impersonated_id?: string
        .impersonator_id?: string
        .kind: string
        .name?: string
        .reason?: string
        .request_locale?: string
      .factor.remove: *a61
      .factor.reset: &a65
        is: object
        .actor_key_id?: string
        .count: number
        .impersonated_id?: string
        .impersonator_id?: string
        .reason?: string
        .request_locale?: string
      .identity.link:
        is: object
        .actor_key_id?: string
        .impersonated_id?: string
        .impersonator_id?: string
        .issuer: string
        .provider: string
        .reason?: string
        .request_locale?: string
        .subject: string
      .key.dismiss_flag: &a62
        is: object
        .actor_key_id?: string
        .evidence: *a12
        .flag: string
        .flag_id: string
        .impersonated_id?: string
        .impersonator_id?: string
        .key_id: string
        .kind: string
        .name?: string
        .reason?: string
        .request_locale?: string
        .subject?: string
      .key.flag: *a62
      .link.create:
        is: object
        .actor_key_id?: string
        .expires_at: string
        .impersonated_id?: string
        .impersonator_id?: string
        .purpose: string
        .reason?: string
        .request_locale?: string
      .link.redeem:
        is: object
        .actor_key_id?: string
        .impersonated_id?: string
        .impersonator_id?: string
        .purpose: string
        .reason?: string
        .request_locale?: string
      .login.challenge: *a58
      .login.failure:
        is: object
        .actor_key_id?: string
        .impersonated_id?: string
        .impersonator_id?: string
        .message?: string
        .method: string
        .provider?: string
        .reason: string
        .request_locale?: string
        .session_id?: string
        .warning?: string
      .password.change: *a58
      .password.forgot: &a67
        is: object
        .actor_key_id?: string
        .impersonated_id?: string
        .impersonator_id?: string
        .reason?: string
        .request_id: string
        .request_locale?: string
      .password.reset:
        is: object
        .actor_key_id?: string
        .impersonated_id?: string
        .impersonator_id?: string
        .purpose?: string
        .reason?: string
        .request_locale?: string
      .policy.update: &a69
        is: object
        .actor_key_id?: string
        .changes: *a63
        .impersonated_id?: string
        .impersonator_id?: string
        .reason?: string
        .request_locale?: string
      .provider.approve:
        is: object
        .actor_key_id?: string
        .ceiling: *a64
        .impersonated_id?: string
        .impersonator_id?: string
        .provider: string
        .reason?: string
        .request_locale?: string
        .type: string
      .provider.create:
        is: object
        .actor_key_id?: string
        .impersonated_id?: string
        .impersonator_id?: string
        .provider: string
        .reason?: string
        .request_locale?: string
        .type: string
      .provider.delete:
        is: object
        .actor_key_id?: string
        .holders?: number
        .impersonated_id?: string
        .impersonator_id?: string
        .provider: string
        .reason?: string
        .request_locale?: string
        .type: string
      .provider.signal:
        is: object
        .actor_key_id?: string
        .impersonated_id?: string
        .impersonator_id?: string
        .jti: string
        .provider: string
        .reason?: string
        .request_locale?: string
        .signal: string
      .provider.update:
        is: object
        .actor_key_id?: string
        .changed: *a2
        .impersonated_id?: string
        .impersonator_id?: string
        .provider: string
        .reason?: string
        .request_locale?: string
        .type: string
      .recovery_code.create: *a58
      .recovery_code.use:
        is: object
        .actor_key_id?: string
        .impersonated_id?: string
        .impersonator_id?: string
        .reason?: string
        .remaining: number
        .request_locale?: string
      .refresh_token.reuse:
        is: object
        .actor_key_id?: string
        .impersonated_id?: string
        .impersonator_id?: string
        .reason?: string
        .request_locale?: string
        .session_id: string
      .role.create:
        is: object
        .actor_key_id?: string
        .impersonated_id?: string
        .impersonator_id?: string
        .name: string
        .permissions: *a2
        .reason?: string
        .request_locale?: string
      .role.delete:
        is: object
        .actor_key_id?: string
        .holders: number
        .impersonated_id?: string
        .impersonator_id?: string
        .name: string
        .permissions: *a2
        .reason?: string
        .request_locale?: string
      .role.update:
        is: object
        .actor_key_id?: string
        .changes: *a63
        .impersonated_id?: string
        .impersonator_id?: string
        .name: string
        .reason?: string
        .request_locale?: string
      .session.create:
        is: object
        .actor_key_id?: string
        .browser?: null | string
        .factor?: string
        .impersonated_id?: string
        .impersonator_id?: string
        .kind: string
        .method: string
        .os?: null | string
        .provider?: string
        .reason?: string
        .request_locale?: string
        .session_id: string
        .warning?: string
      .session.expire:
        is: object
        .actor_key_id?: string
        .end_reason: string
        .expired_at: string
        .impersonated_id?: string
        .impersonator_id?: string
        .reason?: string
        .request_locale?: string
        .session_id: string
      .session.expire_many: *a65
      .session.extend: &a66
        is: object
        .actor_key_id?: string
        .expires_at: string
        .impersonated_id?: string
        .impersonator_id?: string
        .reason?: string
        .request_locale?: string
        .session_id: string
      .session.impersonate: *a66
      .session.import:
        is: object
        .actor_key_id?: string
        .copied: number
        .ended: number
        .impersonated_id?: string
        .impersonator_id?: string
        .reason?: string
        .request_locale?: string
        .source: string
        .updated: number
      .session.new_device:
        is: object
        .actor_key_id?: string
        .browser?: null | string
        .factor?: string
        .first: false | true
        .impersonated_id?: string
        .impersonator_id?: string
        .kind: string
        .method: string
        .os?: null | string
        .provider?: string
        .reason?: string
        .request_locale?: string
        .session_id: string
        .warning?: string
      .session.reauthenticate:
        is: object
        .actor_key_id?: string
        .impersonated_id?: string
        .impersonator_id?: string
        .method: string
        .reason?: string
        .request_locale?: string
        .session_id: string
      .session.revoke:
        is: object
        .actor_key_id?: string
        .binding?: string
        .browser?: null | string
        .end_reason: string
        .impersonated_id?: string
        .impersonator_id?: string
        .os?: null | string
        .provider?: string
        .reason?: string
        .request_locale?: string
        .self: false | true
        .session_id: string
        .session_ip?: null | string
        .session_last_ip?: null | string
      .session.revoke_many:
        is: object
        .actor_key_id?: string
        .binding?: string
        .count: number
        .end_reason: string
        .filter?: *a12
        .impersonated_id?: string
        .impersonator_id?: string
        .provider?: string
        .reason?: string
        .request_locale?: string
      .session.theft_detected:
        is: object
        .actor_key_id?: string
        .impersonated_id?: string
        .impersonator_id?: string
        .newer?: *a13
        .older?: *a13
        .reason?: string
        .request_locale?: string
        .session_id: string
      .sign_up.request: *a67
      .signing_key.rotate:
        is: object
        .actor_key_id?: string
        .algorithm: string
        .impersonated_id?: string
        .impersonator_id?: string
        .kid: string
        .publish_for?: number
        .reason?: string
        .request_locale?: string
      .signing_key.withdraw:
        is: object
        .actor_key_id?: string
        .impersonated_id?: string
        .impersonator_id?: string
        .kid: string
        .reason?: string
        .request_locale?: string
      .tenant.create: &a68
        is: object
        .actor_key_id?: string
        .impersonated_id?: string
        .impersonator_id?: string
        .name: string
        .reason?: string
        .request_locale?: string
      .tenant.delete: *a68
      .tenant.require_sso:
        is: object
        .actor_key_id?: string
        .impersonated_id?: string
        .impersonator_id?: string
        .reason?: string
        .request_locale?: string
        .required: false | true
      .tenant.update: *a69
      .user.block: *a58
      .user.create:
        is: object
        .actor_key_id?: string
        .impersonated_id?: string
        .impersonator_id?: string
        .method?: string
        .reason?: string
        .request_locale?: string
        .roles: *a2
        .tenant_scope: *a14
        .username: string
      .user.delete:
        is: object
        .actor_key_id?: string
        .email?: null | string
        .impersonated_id?: string
        .impersonator_id?: string
        .name_keys?: *a2
        .reason?: string
        .request_locale?: string
        .username: null | string
      .user.erase: *a58
      .user.export: *a58
      .user.import: *a65
      .user.preferences:
        is: object
        .actor_key_id?: string
        .impersonated_id?: string
        .impersonator_id?: string
        .locale?: null | string
        .palette?: null | string
        .reason?: string
        .request_locale?: string
        .theme?: null | string
        .timezone?: null | string
      .user.sync:
        is: object
        .actor_key_id?: string
        .impersonated_id?: string
        .impersonator_id?: string
        .reason?: string
        .request_locale?: string
        .roles: *a2
      .user.unblock: *a58
      .user.update:
        is: object
        .actor_key_id?: string
        .changes: *a63
        .impersonated_id?: string
        .impersonator_id?: string
        .provider?: string
        .reason?: string
        .request_locale?: string
        .warning?: string
      .webhook.create:
        is: object
        .actor_key_id?: string
        .events: *a2
        .impersonated_id?: string
        .impersonator_id?: string
        .origin: string
        .reason?: string
        .request_locale?: string
        .webhook_id: string
      .webhook.delete: &a70
        is: object
        .actor_key_id?: string
        .impersonated_id?: string
        .impersonator_id?: string
        .origin: string
        .reason?: string
        .request_locale?: string
        .webhook_id: string
      .webhook.replay:
        is: object
        .actor_key_id?: string
        .event_id: string
        .impersonated_id?: string
        .impersonator_id?: string
        .origin: string
        .reason?: string
        .request_locale?: string
        .webhook_id: string
      .webhook.rotate: *a70
      .webhook.test: *a70
      .webhook.update:
        is: object
        .actor_key_id?: string
        .changed: *a2
        .impersonated_id?: string
        .impersonator_id?: string
        .origin: string
        .reason?: string
        .request_locale?: string
        .webhook_id: string
    type AuditEvent: *a71
    type Auth: *a54
    type AuthKey: *a72
    type AuthSession:
      is: object
      .authenticatedAt: Date
      .createdAt: Date
      .expiresAt: Date
      .id: string
      .kind: '"cookie" | "store" | "token"'
      .method: string
    type AuthUser: *a16
    type ChangeOptions: *a17
    type Consumption: *a73
    type CreatedUser: *a74
    type ErrorCode: '"conflict" | "cross_origin" | "device_proof_required" | "forbidden" | "internal_error" | "invalid_credentials" | "invalid_request" | "invalid_token" | "mfa_enrollment_required" | "mfa_required" | "not_found" | "password_change_required" | "rate_limited" | "read_only_key" | "reauthentication_required" | "refresh_token_reused" | "session_expired" | "session_revoked" | "store_unavailable" | "tls_required" | "token_expired" | "too_large" | "unauthenticated" | "weak_password" | "wrong_password"'
    type EventOf:
      is: object
      .action: '"admin.reset" | "admin.setup" | "agent_token.create" | "agent_token.revoke" | "api_key.create" | "api_key.revoke" | "audit.export" | "factor.add" | "factor.remove" | "factor.reset" | "identity.link" | "key.dismiss_flag" | "key.flag" | "link.create" | "link.redeem" | "login.challenge" | "login.failure" | "password.change" | "password.forgot" | "password.reset" | "policy.update" | "provider.approve" | "provider.create" | "provider.delete" | "provider.signal" | "provider.update" | "recovery_code.create" | "recovery_code.use" | "refresh_token.reuse" | "role.create" | "role.delete" | "role.update" | "session.create" | "session.expire" | "session.expire_many" | "session.extend" | "session.impersonate" | "session.import" | "session.new_device" | "session.reauthenticate" | "session.revoke" | "session.revoke_many" | "session.theft_detected" | "sign_up.request" | "signing_key.rotate" | "signing_key.withdraw" | "tenant.create" | "tenant.delete" | "tenant.require_sso" | "tenant.update" | "user.block" | "user.create" | "user.delete" | "user.erase" | "user.export" | "user.import" | "user.preferences" | "user.sync" | "user.unblock" | "user.update" | "webhook.create" | "webhook.delete" | "webhook.replay" | "webhook.rotate" | "webhook.test" | "webhook.update"'
      .actorId: null | string
      .at: Date
      .details: *a25
      .id: string
      .ipAddress: null | string
      .targetUserId: null | string
      .tenantId: null | string
    type Factor: *a75
    type FactorList: *a76
    type Hallpass: *a77
    type HallpassError: *a78
    type HallpassOptions: *a79
    type Health: *a80
    type HostUser:
      is: object
      .email?: null | string
      .emailVerified?: unknown
      .id: number | string
      .roles?: *a4
      .tenantId?: null | number | string
      .tenantScope?: '"all"'
      .username?: null | string
    type Impersonator: *a8
    type IssueTokensOptions: *a81
    type IssuedKey: *a82
    type Key: *a21
    type KeyFlag: *a83
    type Logger:
      is: object
      .error: *a5
      .info: *a5
      .warn: *a5
    type MachineAuth:
      is: object
      .impersonator?: ""
      .key: *a72
      .permissions: *a7
      .session: "null"
      .tenantId: string
      .tenantScope: *a11
      .user: "null"
      .via: '"agent_key" | "collector_key"'
    type MachineVia: '"agent_key" | "collector_key"'
    type Mail: *a84
    type MailKind: '"factor_changed" | "forgot_password" | "invite" | "new_device" | "password_changed" | "reset" | "sign_up" | "theft" | "verify"'
    type ManagedUser: *a44
    type MiddlewareOptions: *a85
    type NamedAuditEvent: *a86
    type QueuedEvent: generic
    type Requirement: *a87
    type Session: *a38
    type SessionKind: '"cookie" | "store" | "token"'
    type SessionStore: *a88
    type SessionStoreOptions:
      is: object
      .adopt?: false | true
      .maxBytes?: number
      .merge?: false | true
      .migrateFrom?: *a89
      .returnTo?: false | true
      .user?:
        is: function
        (0): unknown
        =>: unknown
    type SignInOptions: *a90
    type Tenant: *a39
    type TenantPolicy: *a91
    type TenantPolicyChanges: *a92
    type User: *a50
    type UserChanges: *a93
    type UserExport: *a94
    type UserVia: '"cookie" | "personal_key" | "token"'
    type VerifyRequirement: *a95
    type Via: '"agent_key" | "collector_key" | "cookie" | "personal_key" | "token"'
    type WatchCode: '"rights_changed" | "session_expired" | "session_revoked" | "store_unavailable"'
    type WatchEnded: *a56
    type WatchSignal: *a96
  hallpass/testing:
    is: module
    createTestHallpass:
      is: function
      (0)?: *a79
      =>: &a122
        is: object
        .advance:
          is: function
          (0): number
          =>: *a27
        .audit: *a97
        .authenticate: *a98
        .close: *a99
        .consume: *a100
        .factors: *a101
        .get: *a102
        .getKey: *a103
        .health: *a104
        .issueTokens: *a105
        .keys: *a106
        .markReauthenticated: *a107
        .metrics: *a108
        .middleware: *a109
        .on: *a110
        .ready: *a27
        .require: *a111
        .reset: *a99
        .router: *a112
        .sessionStore: *a113
        .sessions: *a114
        .signIn: *a115
        .signInAs:
          is: function
          (0):
            is: number | object | string
            .email?: null | string
            .emailVerified?: unknown
            .id?: number | string
            .roles?: *a4
            .tenantId?: null | number | string
            .tenantScope?: '"all"'
            .username?: null | string
          (1)?: &a124
            is: object
            .ip?: string
            .mode?: '"cookie" | "token"'
            .userAgent?: string
          =>:
            is: Promise
            <0>: &a123
              is: object
              .cookie: string
              .cookies:
                is: function
                (0): string
                =>:
                  is: array
                  "[]":
                    is: object
                    .httpOnly: "true"
                    .name: string
                    .url: string
                    .value: string
              .headers: &a151
                is: object
                "[]": string
              .session: *a38
              .tokens?: *a116
              .user: *a50
        .signOut: *a117
        .tenants: *a118
        .users: *a119
        .verify: *a120
        .watch: *a121
    type TestHallpass: *a122
    type TestSession: *a123
    type TestSignInOptions: *a124
    type TestUser:
      is: object
      .email?: null | string
      .emailVerified?: unknown
      .id?: number | string
      .roles?: *a4
      .tenantId?: null | number | string
      .tenantScope?: '"all"'
      .username?: null | string
  hallpass/global: module
  hallpass/client:
    is: module
    HallpassError: *a125
    createClient:
      is: function
      (0): &a129
        is: object
        .baseUrl: string
        .fetch?: fetch
        .mode?: '"cookie" | "token"'
        .onSignedOut?:
          is: function
          (0): &a133
            is: object
            .code: '"conflict" | "cross_origin" | "device_proof_required" | "forbidden" | "internal_error" | "invalid_credentials" | "invalid_request" | "invalid_token" | "logout" | "mfa_enrollment_required" | "mfa_required" | "not_found" | "password_change_required" | "rate_limited" | "read_only_key" | "reauthentication_required" | "refresh_token_reused" | "session_expired" | "session_revoked" | "store_unavailable" | "tls_required" | "token_expired" | "too_large" | "unauthenticated" | "weak_password" | "wrong_password"'
            .reason?: string
          =>: undefined
        .origins?: *a7
        .storage?: &a134
          is: object
          .getItem:
            is: function
            (0): string
            =>: *a126
          .removeItem:
            is: function
            (0): string
            =>: unknown
          .setItem:
            is: function
            (0): string
            (1): string
            =>: unknown
        .storageKey?: string
      =>: &a128
        is: object
        .call:
          is: function
          (0): '"DELETE /v2/admin/keys/{id}" | "DELETE /v2/admin/keys/{id}/flags/{flag_id}" | "DELETE /v2/admin/providers/{id}" | "DELETE /v2/admin/roles/{id}" | "DELETE /v2/admin/sessions/{id}" | "DELETE /v2/admin/signing-keys/{id}" | "DELETE /v2/admin/tenants/{id}" | "DELETE /v2/admin/users/{id}" | "DELETE /v2/admin/users/{id}/factors" | "DELETE /v2/admin/users/{id}/sessions" | "DELETE /v2/admin/webhooks/{id}" | "DELETE /v2/auth/factors/{id}" | "DELETE /v2/auth/keys/{id}" | "DELETE /v2/auth/keys/{id}/flags/{flag_id}" | "DELETE /v2/auth/sessions" | "DELETE /v2/auth/sessions/{id}" | "GET /.well-known/jwks.json" | "GET /openapi.json" | "GET /v2/admin/audit" | "GET /v2/admin/audit/export" | "GET /v2/admin/keys" | "GET /v2/admin/keys/{id}" | "GET /v2/admin/overview" | "GET /v2/admin/providers" | "GET /v2/admin/providers/{id}" | "GET /v2/admin/roles" | "GET /v2/admin/sessions" | "GET /v2/admin/sessions/{id}" | "GET /v2/admin/signing-keys" | "GET /v2/admin/tenants" | "GET /v2/admin/tenants/{id}" | "GET /v2/admin/tenants/{id}/auth/config" | "GET /v2/admin/tenants/{id}/sso" | "GET /v2/admin/users" | "GET /v2/admin/users/{id}" | "GET /v2/admin/users/{id}/export" | "GET /v2/admin/users/{id}/factors" | "GET /v2/admin/webhooks" | "GET /v2/admin/webhooks/{id}" | "GET /v2/admin/webhooks/{id}/deliveries" | "GET /v2/auth/activity" | "GET /v2/auth/config" | "GET /v2/auth/device/required" | "GET /v2/auth/events" | "GET /v2/auth/export" | "GET /v2/auth/factors" | "GET /v2/auth/keys" | "GET /v2/auth/me" | "GET /v2/auth/messages" | "GET /v2/auth/sessions" | "GET /v2/auth/sso" | "GET /v2/auth/sso/identities" | "GET /v2/auth/sso/{provider}/callback" | "GET /v2/auth/sso/{provider}/logout" | "GET /v2/auth/sso/{provider}/metadata" | "GET /v2/auth/sso/{provider}/start" | "GET /v2/auth/verify" | "PATCH /v2/admin/providers/{id}" | "PATCH /v2/admin/roles/{id}" | "PATCH /v2/admin/tenants/{id}" | "PATCH /v2/admin/tenants/{id}/auth/config" | "PATCH /v2/admin/users/{id}" | "PATCH /v2/admin/webhooks/{id}" | "PATCH /v2/auth/preferences" | "POST /v2/admin/keys" | "POST /v2/admin/keys/{id}/rotate" | "POST /v2/admin/providers" | "POST /v2/admin/providers/{id}/approve" | "POST /v2/admin/providers/{id}/test" | "POST /v2/admin/roles" | "POST /v2/admin/sessions/revoke" | "POST /v2/admin/signing-keys/rotate" | "POST /v2/admin/tenants" | "POST /v2/admin/users" | "POST /v2/admin/users/{id}/erase" | "POST /v2/admin/users/{id}/impersonate" | "POST /v2/admin/users/{id}/links" | "POST /v2/admin/users/{id}/password-reset" | "POST /v2/admin/webhooks" | "POST /v2/admin/webhooks/{id}/deliveries/{event_id}/replay" | "POST /v2/admin/webhooks/{id}/rotate" | "POST /v2/admin/webhooks/{id}/test" | "POST /v2/auth/device/refresh" | "POST /v2/auth/device/register" | "POST /v2/auth/email/verify" | "POST /v2/auth/extend" | "POST /v2/auth/factors/passkeys" | "POST /v2/auth/factors/passkeys/options" | "POST /v2/auth/factors/recovery-codes" | "POST /v2/auth/factors/totp" | "POST /v2/auth/factors/totp/options" | "POST /v2/auth/impersonation/end" | "POST /v2/auth/introspect" | "POST /v2/auth/keys" | "POST /v2/auth/keys/{id}/rotate" | "POST /v2/auth/links/inspect" | "POST /v2/auth/links/redeem" | "POST /v2/auth/login" | "POST /v2/auth/login/mfa" | "POST /v2/auth/login/mfa/options" | "POST /v2/auth/login/passkey" | "POST /v2/auth/login/passkey/options" | "POST /v2/auth/login/s3" | "POST /v2/auth/logout" | "POST /v2/auth/password/forgot" | "POST /v2/auth/reauthenticate" | "POST /v2/auth/reauthenticate/passkey" | "POST /v2/auth/reauthenticate/passkey/options" | "POST /v2/auth/reauthenticate/s3" | "POST /v2/auth/refresh" | "POST /v2/auth/setup" | "POST /v2/auth/sign-up" | "POST /v2/auth/sign-up/finish" | "POST /v2/auth/sign-up/inspect" | "POST /v2/auth/sso/challenge" | "POST /v2/auth/sso/logout" | "POST /v2/auth/sso/{provider}/callback" | "POST /v2/auth/sso/{provider}/events" | "POST /v2/auth/sso/{provider}/logout" | "PUT /v2/admin/tenants/{id}/sso" | "PUT /v2/auth/password"'
          (1)?: generic
          =>:
            is: Promise
            <0>: generic
        .close: *a26
        .fetch:
          is: function
          (0): Request | URL | string
          (1)?: RequestInit
          =>:
            is: Promise
            <0>: Response
        .forgotPassword:
          is: function
          (0):
            is: object
            .email: string
            .next?: string
          =>: *a27
        .login: &a137
          is: function
          (0): &a130
            is: object
            .client_id?: string
            .device_name?: string
            .identifier: string
            .password: string
            .tenant?: string
          =>:
            is: Promise
            <0>: &a132
              is: object
              .access_token?: string
              .expires_in?: number
              .pending: '"mfa_enrollment" | "password_change" | null'
              .refresh_token?: string
              .session: &a131
                is: object
                .client: &a136
                  is: object
                  .browser: null | string
                  .browser_version: null | string
                  .device: '"desktop" | "mobile" | "other" | "tablet"'
                  .os: null | string
                .client_id: null | string
                .created_at: string
                .current: false | true
                .device_name: null | string
                .end_reason: null | string
                .ended_at: null | string
                .ended_by: *a34
                .ends_at: string
                .expires_at: string
                .id: string
                .impersonator: *a34
                .ip_address: null | string
                .kind: '"cookie" | "store" | "token"'
                .last_active_at: string
                .last_ip_address: null | string
                .last_location: null | string
                .location: null | string
                .method: string
                .protection: '"device" | "none" | "rotating"'
                .status: '"active" | "expired" | "revoked"'
                .tenant_id: string
                .user_agent: null | string
              .token_type?: '"Bearer"'
              .user: &a135
                is: object
                .active: false | true
                .created_at: string
                .email: null | string
                .email_verified: false | true
                .id: string
                .preferences: *a43
                .roles: *a2
                .tenant_id: string
                .tenant_scope: *a14
                .username: null | string
              .warning?: string
        .logout: *a99
        .mode: '"cookie" | "token"'
        .setTokens:
          is: function
          (0):
            is: null | object
            .access_token: string
            .expires_in?: number
            .refresh_token?: string
            .token_type?: string
          =>: *a27
        .signUp:
          is: function
          (0):
            is: object
            .email: string
            .next?: string
            .password: string
            .username?: string
          =>: *a27
        .subscribe:
          is: function
          (0):
            is: function
            (0): &a127
              is: object
              .code?: '"conflict" | "cross_origin" | "device_proof_required" | "forbidden" | "internal_error" | "invalid_credentials" | "invalid_request" | "invalid_token" | "logout" | "mfa_enrollment_required" | "mfa_required" | "not_found" | "password_change_required" | "rate_limited" | "read_only_key" | "reauthentication_required" | "refresh_token_reused" | "session_expired" | "session_revoked" | "store_unavailable" | "tls_required" | "token_expired" | "too_large" | "unauthenticated" | "weak_password" | "wrong_password"'
              .reason?: string
              .type: '"signed_in" | "signed_out"'
            =>: undefined
          =>: *a26
    hasCode:
      is: function
      (0): unknown
      (1)?:
        is: array
        "[]": '"conflict" | "cross_origin" | "device_proof_required" | "forbidden" | "internal_error" | "invalid_credentials" | "invalid_request" | "invalid_token" | "mfa_enrollment_required" | "mfa_required" | "not_found" | "password_change_required" | "rate_limited" | "read_only_key" | "reauthentication_required" | "refresh_token_reused" | "session_expired" | "session_revoked" | "store_unavailable" | "tls_required" | "token_expired" | "too_large" | "unauthenticated" | "weak_password" | "wrong_password"'
      =>: false | true
    type Answer: generic
    type AuthEvent: *a127
    type CallArguments: generic
    type CallOptions:
      is: object
      .body?: generic
      .params?: generic
      .passive?: false | true
      .query?: generic
      .signal?: AbortSignal
    type Client: *a128
    type ClientOptions: *a129
    type ErrorCode: '"conflict" | "cross_origin" | "device_proof_required" | "forbidden" | "internal_error" | "invalid_credentials" | "invalid_request" | "invalid_token" | "mfa_enrollment_required" | "mfa_required" | "not_found" | "password_change_required" | "rate_limited" | "read_only_key" | "reauthentication_required" | "refresh_token_reused" | "session_expired" | "session_revoked" | "store_unavailable" | "tls_required" | "token_expired" | "too_large" | "unauthenticated" | "weak_password" | "wrong_password"'
    type HallpassError: *a78
    type LoginInput: *a130
    type RouteKey: '"DELETE /v2/admin/keys/{id}" | "DELETE /v2/admin/keys/{id}/flags/{flag_id}" | "DELETE /v2/admin/providers/{id}" | "DELETE /v2/admin/roles/{id}" | "DELETE /v2/admin/sessions/{id}" | "DELETE /v2/admin/signing-keys/{id}" | "DELETE /v2/admin/tenants/{id}" | "DELETE /v2/admin/users/{id}" | "DELETE /v2/admin/users/{id}/factors" | "DELETE /v2/admin/users/{id}/sessions" | "DELETE /v2/admin/webhooks/{id}" | "DELETE /v2/auth/factors/{id}" | "DELETE /v2/auth/keys/{id}" | "DELETE /v2/auth/keys/{id}/flags/{flag_id}" | "DELETE /v2/auth/sessions" | "DELETE /v2/auth/sessions/{id}" | "GET /.well-known/jwks.json" | "GET /openapi.json" | "GET /v2/admin/audit" | "GET /v2/admin/audit/export" | "GET /v2/admin/keys" | "GET /v2/admin/keys/{id}" | "GET /v2/admin/overview" | "GET /v2/admin/providers" | "GET /v2/admin/providers/{id}" | "GET /v2/admin/roles" | "GET /v2/admin/sessions" | "GET /v2/admin/sessions/{id}" | "GET /v2/admin/signing-keys" | "GET /v2/admin/tenants" | "GET /v2/admin/tenants/{id}" | "GET /v2/admin/tenants/{id}/auth/config" | "GET /v2/admin/tenants/{id}/sso" | "GET /v2/admin/users" | "GET /v2/admin/users/{id}" | "GET /v2/admin/users/{id}/export" | "GET /v2/admin/users/{id}/factors" | "GET /v2/admin/webhooks" | "GET /v2/admin/webhooks/{id}" | "GET /v2/admin/webhooks/{id}/deliveries" | "GET /v2/auth/activity" | "GET /v2/auth/config" | "GET /v2/auth/device/required" | "GET /v2/auth/events" | "GET /v2/auth/export" | "GET /v2/auth/factors" | "GET /v2/auth/keys" | "GET /v2/auth/me" | "GET /v2/auth/messages" | "GET /v2/auth/sessions" | "GET /v2/auth/sso" | "GET /v2/auth/sso/identities" | "GET /v2/auth/sso/{provider}/callback" | "GET /v2/auth/sso/{provider}/logout" | "GET /v2/auth/sso/{provider}/metadata" | "GET /v2/auth/sso/{provider}/start" | "GET /v2/auth/verify" | "PATCH /v2/admin/providers/{id}" | "PATCH /v2/admin/roles/{id}" | "PATCH /v2/admin/tenants/{id}" | "PATCH /v2/admin/tenants/{id}/auth/config" | "PATCH /v2/admin/users/{id}" | "PATCH /v2/admin/webhooks/{id}" | "PATCH /v2/auth/preferences" | "POST /v2/admin/keys" | "POST /v2/admin/keys/{id}/rotate" | "POST /v2/admin/providers" | "POST /v2/admin/providers/{id}/approve" | "POST /v2/admin/providers/{id}/test" | "POST /v2/admin/roles" | "POST /v2/admin/sessions/revoke" | "POST /v2/admin/signing-keys/rotate" | "POST /v2/admin/tenants" | "POST /v2/admin/users" | "POST /v2/admin/users/{id}/erase" | "POST /v2/admin/users/{id}/impersonate" | "POST /v2/admin/users/{id}/links" | "POST /v2/admin/users/{id}/password-reset" | "POST /v2/admin/webhooks" | "POST /v2/admin/webhooks/{id}/deliveries/{event_id}/replay" | "POST /v2/admin/webhooks/{id}/rotate" | "POST /v2/admin/webhooks/{id}/test" | "POST /v2/auth/device/refresh" | "POST /v2/auth/device/register" | "POST /v2/auth/email/verify" | "POST /v2/auth/extend" | "POST /v2/auth/factors/passkeys" | "POST /v2/auth/factors/passkeys/options" | "POST /v2/auth/factors/recovery-codes" | "POST /v2/auth/factors/totp" | "POST /v2/auth/factors/totp/options" | "POST /v2/auth/impersonation/end" | "POST /v2/auth/introspect" | "POST /v2/auth/keys" | "POST /v2/auth/keys/{id}/rotate" | "POST /v2/auth/links/inspect" | "POST /v2/auth/links/redeem" | "POST /v2/auth/login" | "POST /v2/auth/login/mfa" | "POST /v2/auth/login/mfa/options" | "POST /v2/auth/login/passkey" | "POST /v2/auth/login/passkey/options" | "POST /v2/auth/login/s3" | "POST /v2/auth/logout" | "POST /v2/auth/password/forgot" | "POST /v2/auth/reauthenticate" | "POST /v2/auth/reauthenticate/passkey" | "POST /v2/auth/reauthenticate/passkey/options" | "POST /v2/auth/reauthenticate/s3" | "POST /v2/auth/refresh" | "POST /v2/auth/setup" | "POST /v2/auth/sign-up" | "POST /v2/auth/sign-up/finish" | "POST /v2/auth/sign-up/inspect" | "POST /v2/auth/sso/challenge" | "POST /v2/auth/sso/logout" | "POST /v2/auth/sso/{provider}/callback" | "POST /v2/auth/sso/{provider}/events" | "POST /v2/auth/sso/{provider}/logout" | "PUT /v2/admin/tenants/{id}/sso" | "PUT /v2/auth/password"'
    type SessionJson: *a131
    type SignedInJson: *a132
    type SignedOut: *a133
    type TokenFields: *a116
    type TokenStorage: *a134
    type Tokens:
      is: object
      .access_token: string
      .expires_in?: number
      .refresh_token?: string
      .token_type?: string
    type UserJson: *a135
  hallpass/react:
    is: module
    DeviceList:
      is: function
      (0): &a138
        is: object
        .className?: string
        .locale?: string
        .onError?:
          is: function
          (0): Error
          =>: undefined
        .unstyled?: false | true
      =>: Element
    HallpassProvider:
      is: function
      (0): &a139
        is: object
        .baseUrl?: string
        .children?:
          is: Iterable | Promise | ReactElement | ReactPortal | bigint | false | null | number | string | true
          <0>: Iterable | ReactElement | ReactPortal | bigint | false | null | number | string | true | undefined
        .client?: *a128
        .initialSession?:
          is: null | object
          .has_password: false | true
          .impersonator?: *a20
          .now: string
          .permissions: *a2
          .session:
            is: null | object
            .client: *a136
            .client_id: null | string
            .created_at: string
            .current: false | true
            .device_name: null | string
            .end_reason: null | string
            .ended_at: null | string
            .ended_by: *a34
            .ends_at?: string
            .expires_at: string
            .id: string
            .impersonator?: *a34
            .ip_address: null | string
            .kind: '"cookie" | "store" | "token"'
            .last_active_at: string
            .last_ip_address?: null | string
            .last_location?: null | string
            .location?: null | string
            .method: string
            .protection?: '"device" | "none" | "rotating"'
            .status: '"active" | "expired" | "revoked"'
            .tenant_id: string
            .user_agent: null | string
          .tenant_name: string
          .user: *a135
        .live?: false | true
        .mode?: '"cookie" | "token"'
      =>: Element
    ImpersonationBanner:
      is: function
      (0): &a140
        is: object
        .className?: string
        .locale?: string
        .onEnd?: *a26
        .unstyled?: false | true
      =>: Element | null
    type Auth: &a141
      is: object
      .client: *a128
      .endReason: null | string
      .error: Error | null
      .impersonator: *a20
      .login: *a137
      .logout: *a99
      .pending: '"mfa_enrollment" | "password_change" | null'
      .permissions: *a7
      .reload: *a99
      .session: &a144
        is: null | object
        .client: *a136
        .client_id: null | string
        .created_at: string
        .current: false | true
        .device_name: null | string
        .end_reason: null | string
        .ended_at: null | string
        .ended_by: *a34
        .ends_at: string
        .expires_at: string
        .id: string
        .impersonator: *a34
        .ip_address: null | string
        .kind: '"cookie" | "store" | "token"'
        .last_active_at: string
        .last_ip_address: null | string
        .last_location: null | string
        .location: null | string
        .method: string
        .protection: '"device" | "none" | "rotating"'
        .status: '"active" | "expired" | "revoked"'
        .tenant_id: string
        .user_agent: null | string
      .status: '"error" | "loading" | "pending" | "signed_in" | "signed_out"'
      .user:
        is: null | object
        .active: false | true
        .created_at: string
        .email: null | string
        .email_verified: false | true
        .id: string
        .preferences: *a43
        .roles: *a2
        .tenant_id: string
        .tenant_scope: *a14
        .username: null | string
    type DeviceListProps: *a138
    type HallpassProviderProps: *a139
    type ImpersonationBannerProps: *a140
    type Sessions: &a142
      is: object
      .error: Error | null
      .loading: false | true
      .reload: *a99
      .revoke:
        is: function
        (0): string
        =>: *a27
      .revokeOthers: *a99
      .sessions:
        is: readonly array
        "[]": *a131
    useAuth:
      is: function
      =>: *a141
    useSessions:
      is: function
      =>: *a142
  hallpass/next:
    is: module
    getSession:
      is: function
      (0): &a145
        is: object
        .baseUrl: string
        .fetch?: fetch
        .headers:
          is: Promise | object
          <0>:
            is: object
            "[]": &a143
              is: array | string | undefined
              "[]": string
          "[]": *a143
      =>:
        is: Promise
        <0>:
          is: null | object
          .has_password: false | true
          .impersonator: *a20
          .now: string
          .permissions: *a2
          .session: *a144
          .tenant_name: string
          .user: *a135
    signOut:
      is: function
      (0)?: &a146
        is: object
        .baseUrl?: string
        .client?: *a128
        .redirectTo?: string
        .trustedOrigins?: *a7
      =>: *a27
    type GetSessionOptions: *a145
    type ServerSession:
      is: object
      .has_password: false | true
      .impersonator: *a20
      .now: string
      .permissions: *a2
      .session: *a144
      .tenant_name: string
      .user: *a135
    type SignOutOptions: *a146
  Express.Request:
    is: object
    .auth: *a147
routes:
  DELETE /v2/admin/keys/{id}: &a237
    is: function
    (credentials): accessToken keys:write | cookie keys:write | personalKey keys:write
    (path id): &a150
      is: string
      max: "255"
      min: "1"
    (query if_active)?: boolean
    => 204: message
    => 400: &a149
      is: message
      application/json: *a148
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"deleteAdminKeysById"'
  DELETE /v2/admin/keys/{id}/flags/{flag_id}: &a238
    is: function
    (credentials): accessToken keys:write | cookie keys:write
    (path flag_id): *a150
    (path id): *a150
    => 204: message
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"deleteAdminKeysByIdFlagsByFlagId"'
  DELETE /v2/admin/providers/{id}:
    is: function
    (credentials): accessToken tenants:write | cookie tenants:write
    (path id): *a150
    => 204: message
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"deleteAdminProvidersById"'
  DELETE /v2/admin/roles/{id}: &a239
    is: function
    (credentials): accessToken roles:write | cookie roles:write
    (path id): *a150
    => 204: message
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"deleteAdminRolesById"'
  DELETE /v2/admin/sessions/{id}: &a240
    is: function
    (credentials): accessToken sessions:revoke | cookie sessions:revoke | personalKey sessions:revoke
    (path id): *a150
    => 204: message
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"deleteAdminSessionsById"'
  DELETE /v2/admin/signing-keys/{id}: &a241
    is: function
    (credentials): accessToken keys:write | cookie keys:write | personalKey keys:write
    (path id): *a150
    => 204: message
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"deleteAdminSigningKeysById"'
  DELETE /v2/admin/tenants/{id}: &a242
    is: function
    (credentials): accessToken tenants:write | cookie tenants:write | personalKey tenants:write
    (path id): *a150
    => 204: message
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"deleteAdminTenantsById"'
  DELETE /v2/admin/users/{id}:
    is: function
    (credentials): accessToken users:write | cookie users:write
    (path id): *a150
    => 204: message
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"deleteAdminUsersById"'
  DELETE /v2/admin/users/{id}/factors:
    is: function
    (credentials): accessToken users:write | cookie users:write
    (path id): *a150
    => 204: message
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"deleteAdminUsersByIdFactors"'
  DELETE /v2/admin/users/{id}/sessions: &a243
    is: function
    (credentials): accessToken sessions:revoke | cookie sessions:revoke | personalKey sessions:revoke
    (path id): *a150
    (query keys)?: boolean
    => 204: message
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"deleteAdminUsersByIdSessions"'
  DELETE /v2/admin/webhooks/{id}: &a244
    is: function
    (credentials): accessToken webhooks:write | cookie webhooks:write
    (path id): *a150
    => 204: message
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"deleteAdminWebhooksById"'
  DELETE /v2/auth/factors/{id}:
    is: function
    (credentials): accessToken | cookie
    (path id): *a150
    (query revoke_other_sessions)?: boolean
    => 204: message
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"deleteAuthFactorsById"'
  DELETE /v2/auth/keys/{id}: &a245
    is: function
    (credentials): accessToken | cookie | personalKey
    (path id): *a150
    (query if_active)?: boolean
    => 204: message
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"deleteAuthKeysById"'
  DELETE /v2/auth/keys/{id}/flags/{flag_id}: &a246
    is: function
    (credentials): accessToken | cookie
    (path flag_id): *a150
    (path id): *a150
    => 204: message
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"deleteAuthKeysByIdFlagsByFlagId"'
  DELETE /v2/auth/sessions: &a247
    is: function
    (credentials): accessToken | cookie | personalKey
    (query keep_current)?: boolean
    => 204: message
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"deleteAuthSessions"'
  DELETE /v2/auth/sessions/{id}: &a248
    is: function
    (credentials): accessToken | cookie | personalKey
    (path id): *a150
    => 204: message
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"deleteAuthSessionsById"'
  GET /.well-known/jwks.json: &a249
    is: function
    (credentials): unknown
    => 200:
      is: message
      application/json:
        is: object
        .keys:
          is: array
          "[]":
            is: object
            .alg: string
            .kid: string
            .kty: string
            .use: '"sig"'
            "[]": unknown
    => default: *a149
    operationId: '"getWellKnownJwksJson"'
  GET /openapi.json: &a250
    is: function
    (credentials): unknown
    => 200:
      is: message
      application/json: unknown
    => default: *a149
    operationId: '"getOpenapiJson"'
  GET /v2/admin/audit: &a251
    is: function
    (credentials): accessToken audit:read | cookie audit:read | personalKey audit:read
    (query action)?: &a152
      is: string
      max: "100"
      min: "1"
    (query actor_id)?: *a150
    (query cursor)?: &a155
      is: string
      max: "500"
    (query ip)?: &a153
      is: string
      max: "64"
      min: "1"
    (query limit)?: &a156
      is: integer
      max: "200"
      min: "1"
    (query session_id)?: *a150
    (query since)?: string
    (query target_user_id)?: *a150
    (query tenant_id)?: *a150
    (query until)?: string
    (query user)?: &a154
      is: string
      max: "320"
      min: "1"
    (query user_id)?: *a150
    => 200:
      is: message
      application/json:
        is: object
        .deleted_users: *a151
        .events:
          is: array
          "[]":
            is: object
            .action: string
            .actor_id: null | string
            .actor_name: null | string
            .at: string
            .details: *a12
            .id: string
            .ip_address: null | string
            .location?: string
            .target_name: null | string
            .target_user_id: null | string
            .tenant_id: null | string
        .next_cursor: null | string
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"getAdminAudit"'
  GET /v2/admin/audit/export: &a252
    is: function
    (credentials): accessToken audit:read | cookie audit:read | personalKey audit:read
    (query action)?: *a152
    (query actor_id)?: *a150
    (query format)?: '"csv" | "json" | "xlsx"'
    (query ip)?: *a153
    (query session_id)?: *a150
    (query since)?: string
    (query target_user_id)?: *a150
    (query tenant_id)?: *a150
    (query until)?: string
    (query user)?: *a154
    (query user_id)?: *a150
    => 200:
      is: message
      application/json: unknown
      application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: unknown
      text/csv: unknown
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"getAdminAuditExport"'
  GET /v2/admin/keys: &a253
    is: function
    (credentials): accessToken keys:read | cookie keys:read | personalKey keys:read
    (query cursor)?: *a155
    (query flagged)?: boolean
    (query include_ended)?: boolean
    (query kind)?: '"agent" | "collector" | "personal"'
    (query limit)?: *a156
    (query prefer_whole)?: boolean
    (query q)?: &a163
      is: string
      max: "200"
    (query subject)?: &a157
      is: string
      max: "255"
    (query tenant_id)?: *a150
    (query user_id)?: *a157
    => 200:
      is: message
      application/json:
        is: object
        .keys: &a180
          is: array
          "[]": &a158
            is: object
            .created_at: string
            .end_reason: null | string
            .ended_at: null | string
            .expires_at: null | string
            .flags:
              is: array
              "[]":
                is: object
                .at: string
                .evidence:
                  is: object
                  .addresses?:
                    is: array
                    "[]":
                      is: object
                      .ip_address: string
                      .last_used_at: string
                  .ip_address?: null | string
                  .method?: string
                  .path?: string
                .id: string
                .kind: '"new_route" | "two_addresses"'
            .id: string
            .kind: '"agent" | "collector" | "personal"'
            .last_four: string
            .last_ip: null | string
            .last_location?: string
            .last_used_at: null | string
            .name: null | string
            .permissions: *a19
            .prefix: string
            .scope: '"read" | "write"'
            .status: '"active" | "expired" | "revoked"'
            .subject: null | string
            .tenant_id: string
            .user: *a20
        .next_cursor: null | string
        .whole?: boolean
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"getAdminKeys"'
  GET /v2/admin/keys/{id}: &a254
    is: function
    (credentials): accessToken keys:read | cookie keys:read | personalKey keys:read
    (path id): *a150
    => 200:
      is: message
      application/json:
        is: object
        .key: *a158
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"getAdminKeysById"'
  GET /v2/admin/providers:
    is: function
    (credentials): accessToken tenants:read | cookie tenants:read | personalKey tenants:read
    (query cursor)?: *a155
    (query limit)?: *a156
    (query tenant_id)?: *a150
    => 200:
      is: message
      application/json:
        is: object
        .next_cursor: null | string
        .providers:
          is: array
          "[]": &a162
            is: object
            .allowed_domains: &a183
              is: array
              "[]":
                is: string
                max: "253"
                min: "1"
              max: "200"
            .allowed_groups: &a184
              is: array
              "[]": &a159
                is: string
                max: "500"
                min: "1"
              max: "200"
            .ceiling:
              is: object
              .permissions: *a2
              .tenant_scope: &a174
                is: '"all" | array'
                "[]": *a150
                max: "1000"
            .claims: &a185
              is: object
              .email?: *a159
              .email_verified?: *a159
              .groups?: *a159
              .username?: *a159
            .client_id?: *a159
            .create_users: boolean
            .created_at: string
            .default_roles: &a160
              is: array
              "[]": *a152
              max: "100"
            .enabled: boolean
            .group_roles: &a186
              is: array
              "[]":
                is: object
                .group: *a159
                .roles: *a160
              max: "200"
            .has_client_secret?: boolean
            .id: string
            .issuer?: &a187
              is: string
              max: "2000"
              min: "1"
            .logout_at_provider?: boolean
            .max_age: &a188
              is: integer | null
              max: "31536000"
              min: "300"
            .metadata_url?: &a161
              is: null | string
              max: "2000"
              min: "1"
            .metadata_xml?: &a189
              is: null | string
              max: "500000"
              min: "1"
            .mfa_values: &a190
              is: array
              "[]": *a159
              max: "50"
            .name: *a152
            .revision: string
            .scopes?: &a191
              is: array
              "[]": &a164
                is: string
                max: "200"
                min: "1"
              max: "50"
            .signals?: boolean
            .signals_audience?: *a161
            .signals_issuer?: *a161
            .source: '"console" | "settings"'
            .subject_attribute?: &a192
              is: null | string
              max: "500"
              min: "1"
            .tenant_id: string
            .trust_email: boolean
            .trust_mfa: boolean
            .type: '"oidc" | "saml"'
            .urls:
              is: object
              .after_logout: string
              .callback: string
              .events: string
              .logout: string
              .metadata: string
              .start: string
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"getAdminProviders"'
  GET /v2/admin/providers/{id}:
    is: function
    (credentials): accessToken tenants:read | cookie tenants:read | personalKey tenants:read
    (path id): *a150
    => 200: &a193
      is: message
      application/json:
        is: object
        .provider: *a162
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"getAdminProvidersById"'
  GET /v2/admin/roles: &a255
    is: function
    (credentials): accessToken users:read | cookie users:read | personalKey users:read
    (query cursor)?: *a155
    (query limit)?: *a156
    => 200:
      is: message
      application/json:
        is: object
        .next_cursor: null | string
        .roles:
          is: array
          "[]": &a194
            is: object
            .description: null | string
            .id: string
            .name: string
            .permissions: *a2
            .source: '"builtin" | "custom" | "option"'
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"getAdminRoles"'
  GET /v2/admin/sessions: &a256
    is: function
    (credentials): accessToken sessions:read | cookie sessions:read | personalKey sessions:read
    (query count)?: boolean
    (query created_before)?: string
    (query cursor)?: *a155
    (query id)?: *a150
    (query include_ended)?: boolean
    (query include_last_ip)?: boolean
    (query ip)?: *a153
    (query limit)?: *a156
    (query method)?: &a206
      is: string
      max: "50"
      min: "1"
    (query q)?: *a163
    (query search)?: *a163
    (query tenant_id)?: *a150
    (query user)?: *a154
    (query user_id)?: *a157
    => 200:
      is: message
      application/json:
        is: object
        .next_cursor: null | string
        .searched?:
          is: object
          .id?: *a150
          .include_last_ip?: boolean
          .ip?: *a153
          .q?: *a164
          .user?: *a154
        .sessions:
          is: array
          "[]":
            is: object
            .client: *a136
            .client_id: null | string
            .created_at: string
            .current: boolean
            .device_name: null | string
            .end_reason: null | string
            .ended_at: null | string
            .ended_by: *a34
            .ends_at: string
            .expires_at: string
            .id: string
            .impersonator: *a34
            .ip_address: null | string
            .kind: '"cookie" | "store" | "token"'
            .last_active_at: string
            .last_ip_address: null | string
            .last_location: null | string
            .location: null | string
            .method: string
            .protection: '"device" | "none" | "rotating"'
            .status: '"active" | "expired" | "revoked"'
            .tenant_id: string
            .user: *a165
            .user_agent: null | string
        .total?:
          is: object
          .count: &a166
            is: integer
            max: "9007199254740991"
            min: "-9007199254740991"
          .exact: boolean
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"getAdminSessions"'
  GET /v2/admin/sessions/{id}: &a257
    is: function
    (credentials): accessToken sessions:read | cookie sessions:read | personalKey sessions:read
    (path id): *a150
    => 200:
      is: message
      application/json:
        is: object
        .session:
          is: object
          .absolute_expires_at: null | string
          .authenticated_at: string
          .client: *a136
          .client_id: null | string
          .created_at: string
          .current: boolean
          .device_name: null | string
          .end_reason: null | string
          .ended_at: null | string
          .ended_by: *a34
          .ends_at: string
          .expires_at: string
          .id: string
          .idle_expires_at: null | string
          .impersonator: *a34
          .ip_address: null | string
          .kind: '"cookie" | "store" | "token"'
          .last_active_at: string
          .last_ip_address: null | string
          .last_location: null | string
          .location: null | string
          .method: string
          .protection: '"device" | "none" | "rotating"'
          .status: '"active" | "expired" | "revoked"'
          .tenant_id: string
          .user: *a165
          .user_agent: null | string
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"getAdminSessionsById"'
  GET /v2/admin/signing-keys: &a258
    is: function
    (credentials): accessToken keys:read | cookie keys:read | personalKey keys:read
    => 200:
      is: message
      application/json:
        is: object
        .signing_keys:
          is: array
          "[]": &a208
            is: object
            .algorithm: '"EdDSA" | "HS256" | "RS256"'
            .created_at: string
            .id: string
            .needed_until: null | string
            .signs_from: string
            .source: '"configured" | "generated"'
            .status: '"pending" | "retiring" | "signing" | "withdrawn"'
            .withdrawn_at: null | string
    => 401: *a149
    => 403: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"getAdminSigningKeys"'
  GET /v2/admin/tenants: &a259
    is: function
    (credentials): accessToken tenants:read | cookie tenants:read | personalKey tenants:read
    (query cursor)?: *a155
    (query limit)?: *a156
    (query q)?: *a163
    => 200:
      is: message
      application/json:
        is: object
        .next_cursor: null | string
        .tenants:
          is: array
          "[]": &a167
            is: object
            .created_at: string
            .id: string
            .name: string
            .user_count: *a166
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"getAdminTenants"'
  GET /v2/admin/tenants/{id}: &a260
    is: function
    (credentials): accessToken tenants:read | cookie tenants:read | personalKey tenants:read
    (path id): *a150
    => 200: &a195
      is: message
      application/json:
        is: object
        .tenant: *a167
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"getAdminTenantsById"'
  GET /v2/admin/tenants/{id}/auth/config: &a261
    is: function
    (credentials): accessToken tenants:read | cookie tenants:read | personalKey tenants:read
    (path id): *a150
    => 200: &a198
      is: message
      application/json:
        is: object
        .absolute_timeout: &a168
          is: integer
          max: "315360000"
          min: "0"
        .access_token_ttl: &a169
          is: integer
          max: "315360000"
          min: "1"
        .cookie_rotation: *a168
        .cookie_rotation_grace: &a170
          is: integer
          max: "3600"
          min: "0"
        .device_proof_ttl: &a171
          is: integer
          max: "86400"
          min: "1"
        .floors:
          is: object
          .absolute_timeout?: *a168
          .access_token_ttl?: *a169
          .cookie_rotation?: *a168
          .cookie_rotation_grace?: *a170
          .device_proof_ttl?: *a171
          .idle_timeout?: *a168
          .max_sessions?: &a172
            is: integer
            max: "1000000"
            min: "0"
          .reauth_to_revoke?: boolean
          .refresh_grace?: &a173
            is: integer
            max: "300"
            min: "0"
          .refresh_token_ttl?: *a169
          .require_mfa?: boolean
          .session_bind_device?: '"off" | "required" | "when_available"'
          .session_bind_ip?: boolean
          .session_bind_user_agent?: boolean
          .session_ttl?: *a169
          .sliding_tokens?: boolean
        .idle_timeout: *a168
        .inherited:
          is: object
          .absolute_timeout: *a168
          .access_token_ttl: *a169
          .cookie_rotation: *a168
          .cookie_rotation_grace: *a170
          .device_proof_ttl: *a171
          .idle_timeout: *a168
          .max_sessions: *a172
          .reauth_to_revoke: boolean
          .refresh_grace: *a173
          .refresh_token_ttl: *a169
          .require_mfa: boolean
          .session_bind_device: '"off" | "required" | "when_available"'
          .session_bind_ip: boolean
          .session_bind_user_agent: boolean
          .session_ttl: *a169
          .sliding_tokens: boolean
        .max_sessions: *a172
        .reauth_to_revoke: boolean
        .refresh_grace: *a173
        .refresh_token_ttl: *a169
        .require_mfa: boolean
        .session_bind_device: '"off" | "required" | "when_available"'
        .session_bind_ip: boolean
        .session_bind_user_agent: boolean
        .session_ttl: *a169
        .sliding_tokens: boolean
        .sources:
          is: object
          "[]": '"default" | "env" | "file" | "option" | "tenant"'
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"getAdminTenantsByIdAuthConfig"'
  GET /v2/admin/tenants/{id}/sso:
    is: function
    (credentials): accessToken tenants:read | cookie tenants:read | personalKey tenants:read
    (path id): *a150
    => 200: &a236
      is: message
      application/json:
        is: object
        .required: boolean
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"getAdminTenantsByIdSso"'
  GET /v2/admin/users: &a262
    is: function
    (credentials): accessToken users:read | cookie users:read | personalKey users:read
    (query active)?: boolean
    (query cursor)?: *a155
    (query limit)?: *a156
    (query prefer_whole)?: boolean
    (query q)?: *a163
    (query role)?: *a152
    (query tenant_id)?: *a150
    => 200:
      is: message
      application/json:
        is: object
        .next_cursor: null | string
        .users:
          is: array
          "[]": &a175
            is: object
            .active: boolean
            .created_at: string
            .email: null | string
            .email_verified: boolean
            .has_password: boolean
            .id: string
            .invited: boolean
            .last_sign_in_at: null | string
            .must_change_password: boolean
            .preferences: *a43
            .roles: *a2
            .tenant_id: string
            .tenant_name: string
            .tenant_scope: *a174
            .username: null | string
        .whole?: boolean
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"getAdminUsers"'
  GET /v2/admin/users/{id}: &a263
    is: function
    (credentials): accessToken users:read | cookie users:read | personalKey users:read
    (path id): *a150
    => 200: &a199
      is: message
      application/json:
        is: object
        .user: *a175
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"getAdminUsersById"'
  GET /v2/admin/users/{id}/export: &a264
    is: function
    (credentials): accessToken users:read | cookie users:read | personalKey users:read
    (path id): *a150
    => 200: &a178
      is: message
      application/json:
        is: object
        .events: &a176
          is: array
          "[]": *a12
        .exported_at: string
        .factors: *a176
        .identities: *a176
        .keys: *a176
        .links: *a176
        .sessions: *a176
        .user:
          is: object
          .active: boolean
          .created_at: string
          .email: null | string
          .email_verified: boolean
          .id: string
          .preferences: *a43
          .roles: *a2
          .tenant_id: string
          .tenant_scope: *a174
          .username: null | string
          "[]": unknown
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"getAdminUsersByIdExport"'
  GET /v2/admin/users/{id}/factors:
    is: function
    (credentials): accessToken users:read | cookie users:read | personalKey users:read
    (path id): *a150
    => 200: &a179
      is: message
      application/json:
        is: object
        .can_enroll: boolean
        .factors:
          is: array
          "[]": &a217
            is: object
            .created_at: string
            .domain: null | string
            .id: string
            .kind: '"passkey" | "totp"'
            .last_used_at: null | string
            .name: null | string
        .recovery_codes_left: *a166
        .required: boolean
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"getAdminUsersByIdFactors"'
  GET /v2/admin/webhooks: &a265
    is: function
    (credentials): accessToken webhooks:read | cookie webhooks:read | personalKey webhooks:read
    (query cursor)?: *a155
    (query limit)?: *a156
    (query tenant_id)?: *a150
    => 200:
      is: message
      application/json:
        is: object
        .next_cursor: null | string
        .webhooks:
          is: array
          "[]": &a177
            is: object
            .created_at: string
            .description: string
            .disabled_reason: '"admin" | "owner_lost_access" | "receiver_gone" | null'
            .enabled: boolean
            .events: *a2
            .id: string
            .previous_secret_until: null | string
            .source: '"console" | "settings"'
            .tenant_id: null | string
            .url: string
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"getAdminWebhooks"'
  GET /v2/admin/webhooks/{id}: &a266
    is: function
    (credentials): accessToken webhooks:read | cookie webhooks:read | personalKey webhooks:read
    (path id): *a150
    => 200: &a200
      is: message
      application/json:
        is: object
        .webhook: *a177
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"getAdminWebhooksById"'
  GET /v2/admin/webhooks/{id}/deliveries: &a267
    is: function
    (credentials): accessToken webhooks:read | cookie webhooks:read | personalKey webhooks:read
    (path id): *a150
    (query cursor)?: *a155
    (query limit)?: *a156
    (query status)?: '"delivered" | "failed" | "pending"'
    => 200:
      is: message
      application/json:
        is: object
        .deliveries:
          is: array
          "[]":
            is: object
            .action: string
            .at: string
            .attempts:
              is: array
              "[]":
                is: object
                .at: string
                .duration_ms: *a166
                .status:
                  is: integer | null
                  max: "9007199254740991"
                  min: "-9007199254740991"
                .text: string
            .id: string
            .next_attempt_at: null | string
            .status: '"delivered" | "failed" | "pending"'
        .next_cursor: null | string
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"getAdminWebhooksByIdDeliveries"'
  GET /v2/auth/activity: &a268
    is: function
    (credentials): accessToken | cookie | personalKey
    (query cursor)?: *a155
    (query limit)?: *a156
    => 200:
      is: message
      application/json:
        is: object
        .events:
          is: array
          "[]":
            is: object
            .action: string
            .at: string
            .by: '"me" | "other" | null'
            .details: *a12
            .id: string
            .ip_address: null | string
            .location?: string
        .next_cursor: null | string
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"getAuthActivity"'
  GET /v2/auth/export: &a269
    is: function
    (credentials): accessToken | cookie
    => 200: *a178
    => 401: *a149
    => 403: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"getAuthExport"'
  GET /v2/auth/factors:
    is: function
    (credentials): accessToken | cookie
    => 200: *a179
    => 401: *a149
    => 403: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"getAuthFactors"'
  GET /v2/auth/keys: &a270
    is: function
    (credentials): accessToken | cookie | personalKey
    (query cursor)?: *a155
    (query include_ended)?: boolean
    (query limit)?: *a156
    => 200:
      is: message
      application/json:
        is: object
        .keys: *a180
        .next_cursor: null | string
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"getAuthKeys"'
  GET /v2/auth/me: &a271
    is: function
    (credentials): accessToken | cookie | personalKey
    => 200:
      is: message
      application/json:
        is: object
        .has_password: boolean
        .impersonator: *a20
        .now: string
        .permissions: *a2
        .session:
          is: null | object
          .client: *a136
          .client_id: null | string
          .created_at: string
          .current: boolean
          .device_name: null | string
          .end_reason: null | string
          .ended_at: null | string
          .ended_by: *a34
          .ends_at: string
          .expires_at: string
          .id: string
          .impersonator: *a34
          .ip_address: null | string
          .kind: '"cookie" | "store" | "token"'
          .last_active_at: string
          .last_ip_address: null | string
          .last_location: null | string
          .location: null | string
          .method: string
          .protection: '"device" | "none" | "rotating"'
          .status: '"active" | "expired" | "revoked"'
          .tenant_id: string
          .user_agent: null | string
        .tenant_name: string
        .user: &a201
          is: object
          .active: boolean
          .created_at: string
          .email: null | string
          .email_verified: boolean
          .id: string
          .preferences: *a43
          .roles: *a2
          .tenant_id: string
          .tenant_scope: *a174
          .username: null | string
    => 401: *a149
    => 403: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"getAuthMe"'
  GET /v2/auth/sessions: &a272
    is: function
    (credentials): accessToken | cookie | personalKey
    (query cursor)?: *a155
    (query limit)?: *a156
    => 200:
      is: message
      application/json:
        is: object
        .next_cursor: null | string
        .sessions:
          is: array
          "[]": &a211
            is: object
            .client: *a136
            .client_id: null | string
            .created_at: string
            .current: boolean
            .device_name: null | string
            .end_reason: null | string
            .ended_at: null | string
            .ended_by: *a34
            .ends_at: string
            .expires_at: string
            .id: string
            .impersonator: *a34
            .ip_address: null | string
            .kind: '"cookie" | "store" | "token"'
            .last_active_at: string
            .last_ip_address: null | string
            .last_location: null | string
            .location: null | string
            .method: string
            .protection: '"device" | "none" | "rotating"'
            .status: '"active" | "expired" | "revoked"'
            .tenant_id: string
            .user_agent: null | string
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"getAuthSessions"'
  GET /v2/auth/sso:
    is: function
    (credentials): unknown
    (query tenant)?: *a150
    => 200:
      is: message
      application/json:
        is: object
        .providers:
          is: array
          "[]":
            is: object
            .id: string
            .name: string
            .type: '"oidc" | "saml"'
        .required: boolean
        .s3: '"first" | "off" | "second"'
    => 400: *a149
    => default: *a149
    operationId: '"getAuthSso"'
  GET /v2/auth/sso/{provider}/callback:
    is: function
    (credentials): unknown
    (path provider): *a150
    => 200: &a181
      is: message
      text/html: unknown
    => 3XX: message
    => 400: *a149
    => 404: *a149
    => default: *a149
    operationId: '"getAuthSsoByProviderCallback"'
  GET /v2/auth/sso/{provider}/logout:
    is: function
    (credentials): unknown
    (path provider): *a150
    => 200: *a181
    => 3XX: message
    => 400: *a149
    => 404: *a149
    => default: *a149
    operationId: '"getAuthSsoByProviderLogout"'
  GET /v2/auth/sso/{provider}/metadata:
    is: function
    (credentials): unknown
    (path provider): *a150
    => 200:
      is: message
      application/samlmetadata+xml: unknown
    => 400: *a149
    => 404: *a149
    => default: *a149
    operationId: '"getAuthSsoByProviderMetadata"'
  GET /v2/auth/sso/{provider}/start:
    is: function
    (credentials): unknown
    (path provider): *a150
    (query next)?: string
    (query reauth)?: boolean
    => 200: *a181
    => 3XX: message
    => 400: *a149
    => 404: *a149
    => default: *a149
    operationId: '"getAuthSsoByProviderStart"'
  GET /v2/auth/verify: &a273
    is: function
    (credentials): unknown
    (query impersonation)?: boolean
    (query permission)?: &a182
      is: array | string
      "[]": *a164
      max: "200"
      min: "1"
    (query redirect)?: boolean
    (query role)?: *a182
    => 200:
      is: message
      text/plain: unknown
    => 400: *a149
    => default: *a149
    operationId: '"getAuthVerify"'
  PATCH /v2/admin/providers/{id}:
    is: function
    (body)?:
      is: message
      application/json:
        is: object
        .allowed_domains?: *a183
        .allowed_groups?: *a184
        .claims?: *a185
        .client_id?: *a159
        .client_secret?: *a161
        .create_users?: boolean
        .default_roles?: *a160
        .enabled?: boolean
        .group_roles?: *a186
        .issuer?: *a187
        .logout_at_provider?: boolean
        .max_age?: *a188
        .metadata_url?: *a161
        .metadata_xml?: *a189
        .mfa_values?: *a190
        .name?: *a152
        .scopes?: *a191
        .signals?: boolean
        .signals_audience?: *a161
        .signals_issuer?: *a161
        .subject_attribute?: *a192
        .trust_email?: boolean
        .trust_mfa?: boolean
    (credentials): accessToken tenants:write | cookie tenants:write
    (path id): *a150
    => 200: *a193
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 413: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"patchAdminProvidersById"'
  PATCH /v2/admin/roles/{id}: &a274
    is: function
    (body)?:
      is: message
      application/json:
        is: object
        .description?: &a203
          is: null | string
          max: "300"
        .permissions?: &a204
          is: array
          "[]": *a152
          max: "200"
    (credentials): accessToken roles:write | cookie roles:write
    (path id): *a150
    => 200: &a205
      is: message
      application/json:
        is: object
        .role: *a194
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 413: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"patchAdminRolesById"'
  PATCH /v2/admin/tenants/{id}: &a275
    is: function
    (body): &a209
      is: message
      application/json:
        is: object
        .name: *a152
    (credentials): accessToken tenants:write | cookie tenants:write | personalKey tenants:write
    (path id): *a150
    => 200: *a195
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 413: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"patchAdminTenantsById"'
  PATCH /v2/admin/tenants/{id}/auth/config: &a276
    is: function
    (body)?:
      is: message
      application/json:
        is: object
        .absolute_timeout?: &a196
          is: integer | null
          max: "315360000"
          min: "0"
        .access_token_ttl?: &a197
          is: integer | null
          max: "315360000"
          min: "1"
        .cookie_rotation?: *a196
        .cookie_rotation_grace?:
          is: integer | null
          max: "3600"
          min: "0"
        .device_proof_ttl?:
          is: integer | null
          max: "86400"
          min: "1"
        .floors?: unknown
        .idle_timeout?: *a196
        .inherited?: unknown
        .max_sessions?:
          is: integer | null
          max: "1000000"
          min: "0"
        .reauth_to_revoke?: boolean | null
        .refresh_grace?:
          is: integer | null
          max: "300"
          min: "0"
        .refresh_token_ttl?: *a197
        .require_mfa?: boolean | null
        .session_bind_device?: '"off" | "required" | "when_available" | null'
        .session_bind_ip?: boolean | null
        .session_bind_user_agent?: boolean | null
        .session_ttl?: *a197
        .sliding_tokens?: boolean | null
        .sources?: unknown
    (credentials): accessToken tenants:write | cookie tenants:write | personalKey tenants:write
    (path id): *a150
    => 200: *a198
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 413: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"patchAdminTenantsByIdAuthConfig"'
  PATCH /v2/admin/users/{id}: &a277
    is: function
    (body)?:
      is: message
      application/json:
        is: object
        .active?: boolean
        .email?: &a210
          is: null | string
          max: "254"
          min: "1"
        .email_verified?: boolean
        .reason?: *a164
        .roles?: *a160
        .tenant_scope?: *a174
        .username?: *a150
    (credentials): accessToken users:write | cookie users:write
    (path id): *a150
    => 200: *a199
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 413: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"patchAdminUsersById"'
  PATCH /v2/admin/webhooks/{id}: &a278
    is: function
    (body)?:
      is: message
      application/json:
        is: object
        .description?: &a213
          is: string
          max: "300"
        .enabled?: boolean
        .events?: &a214
          is: array
          "[]": *a152
          max: "200"
          min: "1"
        .url?: *a187
    (credentials): accessToken webhooks:write | cookie webhooks:write
    (path id): *a150
    => 200: *a200
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 413: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"patchAdminWebhooksById"'
  PATCH /v2/auth/preferences: &a279
    is: function
    (body)?:
      is: message
      application/json:
        is: object
        .locale?:
          is: null | string
          max: "35"
          min: "1"
        .palette?: '"amber" | "indigo" | "rose" | "teal"'
        .theme?: '"dark" | "light" | "system"'
        .timezone?:
          is: null | string
          max: "100"
          min: "1"
    (credentials): accessToken | cookie
    => 200:
      is: message
      application/json:
        is: object
        .user: *a201
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 413: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"patchAuthPreferences"'
  POST /v2/admin/keys: &a280
    is: function
    (body):
      is: message
      application/json:
        is: object
        .kind: '"agent" | "collector"'
        .name?: *a152
        .permissions?: *a160
        .prefix?: unknown
        .scope?: '"read" | "write"'
        .subject: *a150
        .tenant_id?: *a150
    (credentials): accessToken keys:write | cookie keys:write
    => 201: &a202
      is: message
      application/json:
        is: object
        .key: *a158
        .token: string
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 413: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAdminKeys"'
  POST /v2/admin/keys/{id}/rotate: &a281
    is: function
    (credentials): accessToken keys:write | cookie keys:write
    (path id): *a150
    => 201: *a202
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAdminKeysByIdRotate"'
  POST /v2/admin/providers:
    is: function
    (body):
      is: message
      application/json:
        is: object
        .allowed_domains?: *a183
        .allowed_groups?: *a184
        .claims?: *a185
        .client_id?: *a159
        .client_secret?: *a161
        .create_users?: boolean
        .default_roles?: *a160
        .enabled?: boolean
        .group_roles?: *a186
        .id: string
        .issuer?: *a187
        .logout_at_provider?: boolean
        .max_age?: *a188
        .metadata_url?: *a161
        .metadata_xml?: *a189
        .mfa_values?: *a190
        .name?: *a152
        .scopes?: *a191
        .signals?: boolean
        .signals_audience?: *a161
        .signals_issuer?: *a161
        .subject_attribute?: *a192
        .tenant_id?: *a150
        .trust_email?: boolean
        .trust_mfa?: boolean
        .type: '"oidc" | "saml"'
    (credentials): accessToken tenants:write | cookie tenants:write
    => 201: *a193
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 413: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAdminProviders"'
  POST /v2/admin/providers/{id}/approve:
    is: function
    (credentials): accessToken tenants:write | cookie tenants:write
    (path id): *a150
    => 200: *a193
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAdminProvidersByIdApprove"'
  POST /v2/admin/providers/{id}/test:
    is: function
    (credentials): accessToken tenants:write | cookie tenants:write
    (path id): *a150
    => 200:
      is: message
      application/json:
        is: object
        .checks:
          is: array
          "[]":
            is: object
            .message: string
            .name: string
            .status: '"failed" | "passed" | "warning"'
        .ok: boolean
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAdminProvidersByIdTest"'
  POST /v2/admin/roles: &a282
    is: function
    (body):
      is: message
      application/json:
        is: object
        .description?: *a203
        .name: *a153
        .permissions: *a204
    (credentials): accessToken roles:write | cookie roles:write
    => 201: *a205
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 413: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAdminRoles"'
  POST /v2/admin/sessions/revoke: &a283
    is: function
    (body):
      is: message
      application/json:
        is: object
        .all?: "true"
        .dry_run?: boolean
        .filter?:
          is: object
          .created_before?: string
          .id?: *a150
          .include_last_ip?: boolean
          .ip?: *a153
          .method?: *a206
          .q?: *a164
          .tenant_id?: &a207
            is: integer | string
            max: "9007199254740991"
            min: "-9007199254740991"
          .user?: *a154
          .user_id?: *a207
        .ids?:
          is: array
          "[]": *a150
          max: "1000"
          min: "1"
        .keep_current?: boolean
        .reason?: *a164
    (credentials): accessToken sessions:revoke | cookie sessions:revoke | personalKey sessions:revoke
    => 200:
      is: message
      application/json:
        is: object
        .count: *a166
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 413: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAdminSessionsRevoke"'
  POST /v2/admin/signing-keys/rotate: &a284
    is: function
    (body)?:
      is: message
      application/json:
        is: object
        .publish_for?:
          is: integer
          max: "2592000"
          min: "0"
    (credentials): accessToken keys:write | cookie keys:write
    => 201:
      is: message
      application/json:
        is: object
        .signing_key: *a208
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 413: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAdminSigningKeysRotate"'
  POST /v2/admin/tenants: &a285
    is: function
    (body): *a209
    (credentials): accessToken tenants:write | cookie tenants:write | personalKey tenants:write
    => 201: *a195
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 413: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAdminTenants"'
  POST /v2/admin/users:
    is: function
    (body):
      is: message
      application/json:
        is: object
        .email?: *a210
        .email_verified?: boolean
        .must_change_password?: boolean
        .password?:
          is: null | string
          max: "2048"
        .roles?: *a160
        .tenant_id?: *a150
        .tenant_scope?: *a174
        .username: *a150
    (credentials): accessToken users:write | cookie users:write
    => 201:
      is: message
      application/json:
        is: object
        .password?: string
        .user: *a175
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 413: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAdminUsers"'
  POST /v2/admin/users/{id}/erase: &a286
    is: function
    (credentials): accessToken users:write | cookie users:write
    (path id): *a150
    => 204: message
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAdminUsersByIdErase"'
  POST /v2/admin/users/{id}/impersonate: &a287
    is: function
    (body):
      is: message
      application/json:
        is: object
        .reason: *a164
    (credentials): accessToken users:impersonate | cookie users:impersonate
    (path id): *a150
    => 200:
      is: message
      application/json:
        is: object
        .session: *a211
        .user: *a201
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 413: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAdminUsersByIdImpersonate"'
  POST /v2/admin/users/{id}/links:
    is: function
    (body):
      is: message
      application/json:
        is: object
        .expires_in?:
          is: integer
          max: "2592000"
          min: "1"
        .locale?: *a164
        .next?: *a187
        .purpose: '"invite" | "reset" | "verify"'
    (credentials): accessToken users:write | cookie users:write
    (path id): *a150
    => 201:
      is: message
      application/json:
        is: object
        .link:
          is: object
          .expires_at: string
          .mailed: boolean
          .purpose: '"invite" | "reset" | "verify"'
          .token: string
          .url: string
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 413: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAdminUsersByIdLinks"'
  POST /v2/admin/users/{id}/password-reset:
    is: function
    (credentials): accessToken users:write | cookie users:write
    (path id): *a150
    => 200:
      is: message
      application/json: *a212
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAdminUsersByIdPasswordReset"'
  POST /v2/admin/webhooks: &a288
    is: function
    (body):
      is: message
      application/json:
        is: object
        .description?: *a213
        .events?: *a214
        .tenant_id?: *a150
        .url: *a187
    (credentials): accessToken webhooks:write | cookie webhooks:write
    => 201: &a215
      is: message
      application/json:
        is: object
        .secret: string
        .webhook: *a177
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 413: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAdminWebhooks"'
  POST /v2/admin/webhooks/{id}/deliveries/{event_id}/replay: &a289
    is: function
    (credentials): accessToken webhooks:write | cookie webhooks:write
    (path event_id): *a150
    (path id): *a150
    => 204: message
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAdminWebhooksByIdDeliveriesByEventIdReplay"'
  POST /v2/admin/webhooks/{id}/rotate: &a290
    is: function
    (credentials): accessToken webhooks:write | cookie webhooks:write
    (path id): *a150
    => 200: *a215
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAdminWebhooksByIdRotate"'
  POST /v2/admin/webhooks/{id}/test: &a291
    is: function
    (credentials): accessToken webhooks:write | cookie webhooks:write
    (path id): *a150
    => 204: message
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAdminWebhooksByIdTest"'
  POST /v2/auth/email/verify:
    is: function
    (body)?:
      is: message
      application/json:
        is: object
        .next?: *a187
    (credentials): accessToken | cookie
    => 202: &a227
      is: message
      application/json: object
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 413: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAuthEmailVerify"'
  POST /v2/auth/extend: &a292
    is: function
    (credentials): accessToken | cookie
    => 200: &a219
      is: message
      application/json:
        is: object
        .session: *a211
    => 401: *a149
    => 403: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAuthExtend"'
  POST /v2/auth/factors/passkeys:
    is: function
    (body):
      is: message
      application/json:
        is: object
        .name?: *a152
        .passkey:
          is: object
          .id: &a216
            is: string
            max: "1364"
          .rawId: *a216
          .response:
            is: object
            .attestationObject:
              is: string
              max: "32768"
            .clientDataJSON: &a223
              is: string
              max: "4096"
            .transports?:
              is: array
              "[]":
                is: string
                max: "30"
                min: "1"
              max: "10"
          .type: '"public-key"'
        .revoke_other_sessions?: boolean
    (credentials): accessToken | cookie
    => 201: &a218
      is: message
      application/json:
        is: object
        .factor: *a217
        .recovery_codes: *a19
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 413: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAuthFactorsPasskeys"'
  POST /v2/auth/factors/passkeys/options:
    is: function
    (credentials): accessToken | cookie
    => 200:
      is: message
      application/json:
        is: object
        .options:
          is: object
          .challenge: string
          .pubKeyCredParams:
            is: array
            "[]":
              is: object
              .alg: *a166
              .type: '"public-key"'
          .rp:
            is: object
            .id?: string
            .name: string
          .user:
            is: object
            .displayName: string
            .id: string
            .name: string
    => 401: *a149
    => 403: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAuthFactorsPasskeysOptions"'
  POST /v2/auth/factors/recovery-codes:
    is: function
    (body)?:
      is: message
      application/json:
        is: object
        .revoke_other_sessions?: boolean
    (credentials): accessToken | cookie
    => 201:
      is: message
      application/json:
        is: object
        .recovery_codes: *a2
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 413: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAuthFactorsRecoveryCodes"'
  POST /v2/auth/factors/totp:
    is: function
    (body):
      is: message
      application/json:
        is: object
        .code: &a220
          is: string
          max: "100"
        .revoke_other_sessions?: boolean
    (credentials): accessToken | cookie
    => 201: *a218
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 413: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAuthFactorsTotp"'
  POST /v2/auth/factors/totp/options:
    is: function
    (credentials): accessToken | cookie
    => 200:
      is: message
      application/json:
        is: object
        .qr_code: string
        .secret: string
        .uri: string
    => 401: *a149
    => 403: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAuthFactorsTotpOptions"'
  POST /v2/auth/impersonation/end: &a293
    is: function
    (credentials): unknown
    => 200: *a219
    => default: *a149
    operationId: '"postAuthImpersonationEnd"'
  POST /v2/auth/introspect: &a294
    is: function
    (body):
      is: message
      application/json: &a221
        is: object
        .token: &a229
          is: string
          max: "60000"
          min: "1"
        .token_type_hint?: *a220
      application/x-www-form-urlencoded: *a221
    (credentials): accessToken tokens:introspect | cookie tokens:introspect | personalKey tokens:introspect
    => 200:
      is: message
      application/json:
        is: object
        .active: false | true
        .aud?: string
        .client_id?: string
        .email?: string
        .exp?: *a166
        .iat?: *a166
        .iss?: string
        .jti?: string
        .key_id?: string
        .permissions?: *a2
        .roles?: *a2
        .scope?: string
        .session_id?: string
        .sub?: string
        .tenant_id?: string
        .tenant_scope?: *a174
        .token_type?: '"Bearer"'
        .username?: string
        .via?: '"personal_key" | "token"'
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 413: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAuthIntrospect"'
  POST /v2/auth/keys: &a295
    is: function
    (body):
      is: message
      application/json:
        is: object
        .expires_at: string
        .name: *a152
        .scope?: '"read" | "write"'
    (credentials): accessToken | cookie
    => 201: *a202
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 413: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAuthKeys"'
  POST /v2/auth/keys/{id}/rotate: &a296
    is: function
    (body)?:
      is: message
      application/json:
        is: object
        .expires_at?: string
    (credentials): accessToken | cookie
    (path id): *a150
    => 201: *a202
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 413: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAuthKeysByIdRotate"'
  POST /v2/auth/links/inspect:
    is: function
    (body): &a232
      is: message
      application/json:
        is: object
        .token: *a163
    (credentials): unknown
    => 200:
      is: message
      application/json:
        is: object
        .email: null | string
        .expires_at: string
        .purpose: '"invite" | "reset" | "verify"'
        .tenant: string
        .username: null | string
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 413: *a149
    => 426: *a149
    => 429: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAuthLinksInspect"'
  POST /v2/auth/links/redeem:
    is: function
    (body):
      is: message
      application/json:
        is: object
        .password?: &a222
          is: string
          max: "2048"
        .token: *a163
    (credentials): unknown
    => 204: message
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 413: *a149
    => 426: *a149
    => 429: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAuthLinksRedeem"'
  POST /v2/auth/login:
    is: function
    (body):
      is: message
      application/json:
        is: object
        .client_id?: *a152
        .device_name?: *a152
        .identifier:
          is: string
          max: "320"
        .mode?: '"cookie" | "token"'
        .password: *a222
        .tenant?: *a150
    (credentials): unknown
    => 200: &a224
      is: message
      application/json:
        is: object
        .access_token?: string
        .expires_in?: *a166
        .pending: '"mfa_enrollment" | "password_change" | null'
        .refresh_token?: string
        .session: *a211
        .token_type?: '"Bearer"'
        .user: *a201
        .warning?: string
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 413: *a149
    => 426: *a149
    => 429: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAuthLogin"'
  POST /v2/auth/login/mfa:
    is: function
    (body):
      is: message
      application/json:
        is: object
        .challenge: *a163
        .client_id?: *a152
        .code?: *a220
        .device_name?: *a152
        .mode?: '"cookie" | "token"'
        .passkey?: &a225
          is: object
          .id: *a216
          .rawId: *a216
          .response:
            is: object
            .authenticatorData: *a223
            .clientDataJSON: *a223
            .signature: *a223
            .userHandle?:
              is: null | string
              max: "100"
          .type: '"public-key"'
    (credentials): unknown
    => 200: *a224
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 413: *a149
    => 426: *a149
    => 429: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAuthLoginMfa"'
  POST /v2/auth/login/mfa/options:
    is: function
    (body):
      is: message
      application/json:
        is: object
        .challenge: *a163
    (credentials): unknown
    => 200: &a226
      is: message
      application/json:
        is: object
        .options:
          is: object
          .challenge: string
          .rpId?: string
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 413: *a149
    => 426: *a149
    => 429: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAuthLoginMfaOptions"'
  POST /v2/auth/login/passkey:
    is: function
    (body):
      is: message
      application/json:
        is: object
        .client_id?: *a152
        .device_name?: *a152
        .mode?: '"cookie" | "token"'
        .passkey: *a225
    (credentials): unknown
    => 200: *a224
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 413: *a149
    => 426: *a149
    => 429: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAuthLoginPasskey"'
  POST /v2/auth/login/passkey/options:
    is: function
    (credentials): unknown
    => 200: *a226
    => 401: *a149
    => 403: *a149
    => 426: *a149
    => 429: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAuthLoginPasskeyOptions"'
  POST /v2/auth/login/s3:
    is: function
    (body):
      is: message
      application/json:
        is: object
        .access_key: string
        .client_id?: *a152
        .device_name?: *a152
        .mode?: '"cookie" | "token"'
        .secret_key: *a159
    (credentials): unknown
    => 200: *a224
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 413: *a149
    => 426: *a149
    => 429: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAuthLoginS3"'
  POST /v2/auth/logout: &a297
    is: function
    (body)?:
      is: message
      application/json:
        is: object
        .refresh_token?: &a234
          is: string
          max: "2000"
    (credentials): unknown
    => 204: message
    => 400: *a149
    => 413: *a149
    => default: *a149
    operationId: '"postAuthLogout"'
  POST /v2/auth/password/forgot:
    is: function
    (body):
      is: message
      application/json:
        is: object
        .email: &a231
          is: string
          max: "254"
          min: "1"
        .next?: *a187
    (credentials): unknown
    => 202: *a227
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 413: *a149
    => 426: *a149
    => 429: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAuthPasswordForgot"'
  POST /v2/auth/reauthenticate:
    is: function
    (body):
      is: message
      application/json:
        is: object
        .code?: *a220
        .password?: *a222
    (credentials): accessToken | cookie
    => 200: &a228
      is: message
      application/json:
        is: object
        .access_token: string
        .expires_in: *a166
        .refresh_token: string
        .token_type: '"Bearer"'
    => 204: message
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 413: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAuthReauthenticate"'
  POST /v2/auth/reauthenticate/passkey:
    is: function
    (body):
      is: message
      application/json:
        is: object
        .passkey: *a225
    (credentials): accessToken | cookie
    => 200: *a228
    => 204: message
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 413: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAuthReauthenticatePasskey"'
  POST /v2/auth/reauthenticate/passkey/options:
    is: function
    (credentials): accessToken | cookie
    => 200: *a226
    => 401: *a149
    => 403: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAuthReauthenticatePasskeyOptions"'
  POST /v2/auth/reauthenticate/s3:
    is: function
    (body):
      is: message
      application/json:
        is: object
        .access_key: string
        .secret_key: *a159
    (credentials): accessToken | cookie
    => 200: *a228
    => 204: message
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 413: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAuthReauthenticateS3"'
  POST /v2/auth/refresh: &a298
    is: function
    (body):
      is: message
      application/json: &a230
        is: object
        .refresh_token: *a229
      application/x-www-form-urlencoded: *a230
    (credentials): unknown
    => 200: *a228
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 413: *a149
    => 426: *a149
    => 429: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAuthRefresh"'
  POST /v2/auth/setup:
    is: function
    (body):
      is: message
      application/json:
        is: object
        .client_id?: *a152
        .device_name?: *a152
        .email?: *a231
        .mode?: '"cookie" | "token"'
        .password: *a222
        .token: *a163
        .username: *a150
    (credentials): unknown
    => 200: *a224
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 413: *a149
    => 426: *a149
    => 429: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAuthSetup"'
  POST /v2/auth/sign-up:
    is: function
    (body):
      is: message
      application/json:
        is: object
        .email: *a231
        .next?: *a187
        .password: *a222
        .username?: *a150
    (credentials): unknown
    => 202: *a227
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 413: *a149
    => 426: *a149
    => 429: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAuthSignUp"'
  POST /v2/auth/sign-up/finish:
    is: function
    (body):
      is: message
      application/json:
        is: object
        .new_password?: *a222
        .password?: *a222
        .token: *a163
        .username?: *a150
    (credentials): unknown
    => 204: message
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 413: *a149
    => 426: *a149
    => 429: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAuthSignUpFinish"'
  POST /v2/auth/sign-up/inspect:
    is: function
    (body): *a232
    (credentials): unknown
    => 200:
      is: message
      application/json:
        is: object
        .email: string
        .expires_at: string
        .tenant: string
        .username: null | string
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 413: *a149
    => 426: *a149
    => 429: *a149
    => 503: *a149
    => default: *a149
    operationId: '"postAuthSignUpInspect"'
  POST /v2/auth/sso/logout:
    is: function
    (credentials): unknown
    => 200:
      is: message
      application/json:
        is: object
        .redirect_url: null | string
    => default: *a149
    operationId: '"postAuthSsoLogout"'
  POST /v2/auth/sso/{provider}/callback:
    is: function
    (body)?:
      is: message
      application/json: &a233
        is: object
        .RelayState?: string
        .SAMLResponse?: string
        .resumed?: string
      application/x-www-form-urlencoded: *a233
    (credentials): unknown
    (path provider): *a150
    => 200: *a181
    => 3XX: message
    => 400: *a149
    => 404: *a149
    => 413: *a149
    => default: *a149
    operationId: '"postAuthSsoByProviderCallback"'
  POST /v2/auth/sso/{provider}/events:
    is: function
    (body):
      is: message
      application/secevent+jwt: string
    (credentials): unknown
    (path provider): *a150
    => 202: message
    => 400: *a149
    => 404: *a149
    => default: *a149
    operationId: '"postAuthSsoByProviderEvents"'
  POST /v2/auth/sso/{provider}/logout:
    is: function
    (body)?:
      is: message
      application/json: &a235
        is: object
        .RelayState?: *a234
        .SAMLRequest?:
          is: string
          max: "60000"
        .logout_token?:
          is: string
          max: "20000"
      application/x-www-form-urlencoded: *a235
    (credentials): unknown
    (path provider): *a150
    => 200:
      is: message
      text/html: unknown
      text/plain: unknown
    => 3XX: message
    => 400: *a149
    => 404: *a149
    => 413: *a149
    => default: *a149
    operationId: '"postAuthSsoByProviderLogout"'
  PUT /v2/admin/tenants/{id}/sso:
    is: function
    (body): *a236
    (credentials): accessToken tenants:write | cookie tenants:write
    (path id): *a150
    => 200: *a236
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 404: *a149
    => 413: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"putAdminTenantsByIdSso"'
  PUT /v2/auth/password:
    is: function
    (body):
      is: message
      application/json:
        is: object
        .current_password: *a222
        .new_password: *a222
    (credentials): accessToken | cookie
    => 200: *a224
    => 400: *a149
    => 401: *a149
    => 403: *a149
    => 413: *a149
    => 426: *a149
    => 503: *a149
    => default: *a149
    operationId: '"putAuthPassword"'
"routes with users: 'host'":
  DELETE /v2/admin/keys/{id}: *a237
  DELETE /v2/admin/keys/{id}/flags/{flag_id}: *a238
  DELETE /v2/admin/roles/{id}: *a239
  DELETE /v2/admin/sessions/{id}: *a240
  DELETE /v2/admin/signing-keys/{id}: *a241
  DELETE /v2/admin/tenants/{id}: *a242
  DELETE /v2/admin/users/{id}/sessions: *a243
  DELETE /v2/admin/webhooks/{id}: *a244
  DELETE /v2/auth/keys/{id}: *a245
  DELETE /v2/auth/keys/{id}/flags/{flag_id}: *a246
  DELETE /v2/auth/sessions: *a247
  DELETE /v2/auth/sessions/{id}: *a248
  GET /.well-known/jwks.json: *a249
  GET /openapi.json: *a250
  GET /v2/admin/audit: *a251
  GET /v2/admin/audit/export: *a252
  GET /v2/admin/keys: *a253
  GET /v2/admin/keys/{id}: *a254
  GET /v2/admin/roles: *a255
  GET /v2/admin/sessions: *a256
  GET /v2/admin/sessions/{id}: *a257
  GET /v2/admin/signing-keys: *a258
  GET /v2/admin/tenants: *a259
  GET /v2/admin/tenants/{id}: *a260
  GET /v2/admin/tenants/{id}/auth/config: *a261
  GET /v2/admin/users: *a262
  GET /v2/admin/users/{id}: *a263
  GET /v2/admin/users/{id}/export: *a264
  GET /v2/admin/webhooks: *a265
  GET /v2/admin/webhooks/{id}: *a266
  GET /v2/admin/webhooks/{id}/deliveries: *a267
  GET /v2/auth/activity: *a268
  GET /v2/auth/export: *a269
  GET /v2/auth/keys: *a270
  GET /v2/auth/me: *a271
  GET /v2/auth/sessions: *a272
  GET /v2/auth/verify: *a273
  PATCH /v2/admin/roles/{id}: *a274
  PATCH /v2/admin/tenants/{id}: *a275
  PATCH /v2/admin/tenants/{id}/auth/config: *a276
  PATCH /v2/admin/users/{id}: *a277
  PATCH /v2/admin/webhooks/{id}: *a278
  PATCH /v2/auth/preferences: *a279
  POST /v2/admin/keys: *a280
  POST /v2/admin/keys/{id}/rotate: *a281
  POST /v2/admin/roles: *a282
  POST /v2/admin/sessions/revoke: *a283
  POST /v2/admin/signing-keys/rotate: *a284
  POST /v2/admin/tenants: *a285
  POST /v2/admin/users/{id}/erase: *a286
  POST /v2/admin/users/{id}/impersonate: *a287
  POST /v2/admin/webhooks: *a288
  POST /v2/admin/webhooks/{id}/deliveries/{event_id}/replay: *a289
  POST /v2/admin/webhooks/{id}/rotate: *a290
  POST /v2/admin/webhooks/{id}/test: *a291
  POST /v2/auth/extend: *a292
  POST /v2/auth/impersonation/end: *a293
  POST /v2/auth/introspect: *a294
  POST /v2/auth/keys: *a295
  POST /v2/auth/keys/{id}/rotate: *a296
  POST /v2/auth/logout: *a297
  POST /v2/auth/refresh: *a298
