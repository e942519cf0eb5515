# The public types and routes of the last release. `npm run api -- --write` writes it; shape.ts says how to read it.
types:
  hallpass:
    is: module
    HallpassError: &a91
      is: class
      (0): '"conflict" | "cross_origin" | "forbidden" | "internal_error" | "invalid_credentials" | "invalid_request" | "invalid_token" | "mfa_enrollment_required" | "mfa_required" | "not_found" | "password_change_required" | "rate_limited" | "read_only_key" | "reauthentication_required" | "refresh_token_reused" | "session_expired" | "session_revoked" | "store_unavailable" | "tls_required" | "token_expired" | "too_large" | "unauthenticated" | "weak_password" | "wrong_password"'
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
      =>: &a52
        is: Error | object
        .code: '"conflict" | "cross_origin" | "forbidden" | "internal_error" | "invalid_credentials" | "invalid_request" | "invalid_token" | "mfa_enrollment_required" | "mfa_required" | "not_found" | "password_change_required" | "rate_limited" | "read_only_key" | "reauthentication_required" | "refresh_token_reused" | "session_expired" | "session_revoked" | "store_unavailable" | "tls_required" | "token_expired" | "too_large" | "unauthenticated" | "weak_password" | "wrong_password"'
        .details:
          is: object
          .challenge?: string
          .fields?: *a1
          .methods?: *a2
          .reason?: string
        .name: '"HallpassError"'
        .retryAfter: number | undefined
        .status: number
        .toJSON:
          is: function
          =>: &a115
            is: object
            .challenge?: string
            .code: '"conflict" | "cross_origin" | "forbidden" | "internal_error" | "invalid_credentials" | "invalid_request" | "invalid_token" | "mfa_enrollment_required" | "mfa_required" | "not_found" | "password_change_required" | "rate_limited" | "read_only_key" | "reauthentication_required" | "refresh_token_reused" | "session_expired" | "session_revoked" | "store_unavailable" | "tls_required" | "token_expired" | "too_large" | "unauthenticated" | "weak_password" | "wrong_password"'
            .fields?: *a1
            .message: string
            .methods?: *a2
            .reason?: string
    WatchEnded:
      is: class
      (0): '"rights_changed" | "session_expired" | "session_revoked" | "store_unavailable"'
      (1)?: string
      =>: &a44
        is: Error | object
        .code: '"rights_changed" | "session_expired" | "session_revoked" | "store_unavailable"'
        .name: '"WatchEnded"'
        .reason?: string
    createHallpass:
      is: function
      (0)?: &a53
        is: object
        .admin?:
          is: object
          .password?: string
          .reset?: string
          .username?: string
        .cookie?:
          is: object
          .domain?: string
          .name?: string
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
        .encryptionKey?: &a5
          is: array | string
          "[]": string
        .leaseMs?: number
        .loadUser?:
          is: function
          (0): string
          =>:
            is: Promise | null | object | undefined
            .email?: null | string
            .id: number | string
            .roles?: &a3
              is: null | readonly array
              "[]": string
            .tenantId?: null | number | string
            .username?: null | string
            <0>:
              is: null | object | undefined
              .email?: null | string
              .id: number | string
              .roles?: *a3
              .tenantId?: null | number | string
              .username?: null | string
        .logger?:
          is: false | object
          .error: &a4
            is: function
            (0): object
            (1): string
            =>: undefined
          .info: *a4
          .warn: *a4
        .loginLimits?:
          is: object
          .addressMaxAttempts?: number
          .addressPerMinute?: number
          .maxAttempts?: number
          .windowSeconds?: number
        .loginUrl?: string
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
          .idleTimeout?: number
          .maxSessions?: number
          .reauthToRevoke?: false | true
          .refreshGrace?: number
          .refreshTokenTtl?: number
          .requireMfa?: false | true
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
          "[]": &a6
            is: readonly array
            "[]": string
        .s3?:
          is: object
          .allowedKeys: *a2
          .endpoint: string
          .primary?: false | true
          .region?: string
        .secret?: *a5
        .tokens?:
          is: object
          .algorithm?: '"EdDSA" | "HS256" | "RS256"'
          .audience?: string
          .issuer?: string
          .privateKey?: *a5
        .totpWindow?: number
        .trustedOrigins?: *a2
        .users?: '"builtin" | "host"'
      =>: &a51
        is: object
        .audit: &a67
          is: object
          .export:
            is: function
            (0)?:
              is: object
              .action?: string
              .actor?: number | string
              .actorId?: number | string
              .format?: '"csv" | "json"'
              .ip?: string
              .reason?: string
              .since?: Date
              .targetUserId?: number | string
              .tenantId?: number | string
              .until?: Date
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
              .since?: Date
              .targetUserId?: number | string
              .tenantId?: number | string
              .until?: Date
              .userId?: number | string
            =>:
              is: Promise
              <0>:
                is: object
                .events:
                  is: array
                  "[]": &a58
                    is: object
                    .action: string
                    .actorId: null | string
                    .actorName: null | string
                    .at: Date
                    .details: &a19
                      is: object
                      "[]": unknown
                    .id: string
                    .ipAddress: null | string
                    .targetName: null | string
                    .targetUserId: null | string
                    .tenantId: null | string
                .nextCursor: null | string
        .authenticate: &a68
          is: function
          (0): IncomingMessage
          (1)?:
            is: object
            .token?: null | string
          =>:
            is: Promise
            <0>: &a114
              is: null | object
              .key: &a7
                is: null | object
                .id: string
                .kind: '"agent" | "collector" | "personal"'
                .name: null | string
                .scope: '"read" | "write"'
                .subject: null | string
                .tenantId: string
              .permissions: *a6
              .session: &a8
                is: null | object
                .authenticatedAt: Date
                .createdAt: Date
                .expiresAt: Date
                .id: string
                .kind: '"cookie" | "store" | "token"'
                .method: string
              .tenantId: string
              .tenantScope: &a9
                is: '"all" | readonly array'
                "[]": string
              .user: &a10
                is: object
                .email: null | string
                .id: string
                .roles: *a6
                .username: null | string
              .via: '"cookie" | "personal_key" | "token"'
        .close: &a69
          is: function
          =>: &a20
            is: Promise
            <0>: undefined
        .factors: &a70
          is: object
          .list:
            is: function
            (0): number | string
            =>:
              is: Promise
              <0>: &a50
                is: object
                .canEnroll: false | true
                .factors: &a37
                  is: array
                  "[]": &a49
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
            (1)?: &a11
              is: object
              .actor?: number | string
              .reason?: string
            =>: &a25
              is: Promise
              <0>:
                is: object
                .count: number
        .get: &a71
          is: function
          (0): IncomingMessage
          =>: &a46
            is: object
            .key: *a7
            .permissions: *a6
            .session: *a8
            .tenantId: string
            .tenantScope: *a9
            .user: *a10
            .via: '"cookie" | "personal_key" | "token"'
        .getKey: &a72
          is: function
          (0): IncomingMessage
          =>: &a47
            is: object
            .id: string
            .kind: '"agent" | "collector" | "personal"'
            .name: null | string
            .scope: '"read" | "write"'
            .subject: null | string
            .tenantId: string
        .issueTokens: &a73
          is: function
          (0): IncomingMessage
          (1): &a26
            is: number | object | string
            .email?: null | string
            .id: number | string
            .roles?: *a3
            .tenantId?: null | number | string
            .username?: null | string
          (2)?: &a54
            is: object
            .checkedAt?: Date | number
            .clientId?: string
            .deviceName?: string
          =>:
            is: Promise
            <0>: &a83
              is: object
              .access_token: string
              .expires_in: number
              .refresh_token: string
              .token_type: '"Bearer"'
        .keys: &a74
          is: object
          .create:
            is: function
            (0):
              is: object
              .expiresAt?: Date
              .kind: '"agent" | "collector" | "personal"'
              .name?: string
              .permissions?: *a6
              .prefix?: string
              .scope?: '"read" | "write"'
              .subject?: string
              .tenantId?: number | string
              .userId?: number | string
            (1)?: *a11
            =>: &a18
              is: Promise
              <0>: &a55
                is: object
                .key: &a15
                  is: object
                  .createdAt: Date
                  .endReason: null | string
                  .endedAt: Date | null
                  .expiresAt: Date | null
                  .flags: &a12
                    is: array
                    "[]": &a56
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
                  .permissions: &a13
                    is: array | null
                    "[]": string
                  .prefix: string
                  .scope: '"read" | "write"'
                  .status: '"active" | "expired" | "revoked"'
                  .subject: null | string
                  .tenantId: string
                  .user: &a14
                    is: null | object
                    .email: null | string
                    .id: string
                    .username: null | string
                .token: string
          .dismissFlag:
            is: function
            (0): number | string
            (1): string
            (2)?: &a16
              is: object
              .actor?: number | string
              .reason?: string
              .userId?: number | string
            =>: &a17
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
                .flags: *a12
                .id: string
                .kind: '"agent" | "collector" | "personal"'
                .lastFour: string
                .lastIp: null | string
                .lastUsedAt: Date | null
                .name: null | string
                .permissions: *a13
                .prefix: string
                .scope: '"read" | "write"'
                .status: '"active" | "expired" | "revoked"'
                .subject: null | string
                .tenantId: string
                .user: *a14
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
                .keys: &a38
                  is: array
                  "[]": *a15
                .nextCursor: null | string
          .revoke: &a24
            is: function
            (0): number | string
            (1)?: *a16
            =>: *a17
          .rotate:
            is: function
            (0): number | string
            (1)?:
              is: object
              .actor?: number | string
              .expiresAt?: Date
              .reason?: string
              .userId?: number | string
            =>: *a18
        .markReauthenticated: &a75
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
        .middleware: &a76
          is: function
          (0)?: &a57
            is: object
            .csrfExempt?:
              is: RegExp | function | readonly array | string
              (0): Request
              =>: false | true
              "[]": RegExp | string
          =>: RequestHandler
        .on: &a77
          is: function
          (0): '"*" | "admin.reset" | "admin.setup" | "agent_token.create" | "agent_token.revoke" | "api_key.create" | "api_key.revoke" | "audit.export" | "factor.add" | "factor.remove" | "factor.reset" | "identity.link" | "key.dismiss_flag" | "key.flag" | "link.create" | "link.redeem" | "login.challenge" | "login.failure" | "password.change" | "password.reset" | "policy.update" | "provider.approve" | "provider.create" | "provider.delete" | "provider.update" | "recovery_code.create" | "recovery_code.use" | "refresh_token.reuse" | "role.create" | "role.delete" | "role.update" | "session.create" | "session.extend" | "session.import" | "session.new_device" | "session.reauthenticate" | "session.revoke" | "session.revoke_many" | "signing_key.rotate" | "signing_key.withdraw" | "tenant.create" | "tenant.delete" | "tenant.require_sso" | "tenant.update" | "user.block" | "user.create" | "user.delete" | "user.erase" | "user.export" | "user.import" | "user.preferences" | "user.sync" | "user.unblock" | "user.update"'
          (1):
            is: function
            (0): &a36
              is: object
              .action: string
              .actorId: null | string
              .at: Date
              .details: *a19
              .id: string
              .ipAddress: null | string
              .targetUserId: null | string
              .tenantId: null | string
            =>: unknown
          =>: &a92
            is: function
            =>: undefined
        .ready: *a20
        .require: &a78
          is: function
          (0)?: &a59
            is: object
            .permission?: &a21
              is: readonly array | string
              "[]": string
            .recentAuth?: number
            .role?: *a21
            .via?:
              is: '"agent_key" | "collector_key" | "cookie" | "personal_key" | "token" | readonly array'
              "[]": '"agent_key" | "collector_key" | "cookie" | "personal_key" | "token"'
          =>: RequestHandler
        .router: &a79
          is: function
          =>: RequestHandler
        .sessionStore: &a80
          is: function
          (0)?:
            is: object
            .user?:
              is: function
              (0): *a19
              =>: unknown
          =>: &a60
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
              (0)?: &a22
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
              (1)?: *a22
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
              (1): *a22
              =>: undefined
            .set: &a23
              is: function
              (0): string
              (1): object
              (2)?: *a22
              =>: undefined
            .touch: *a23
        .sessions: &a81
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
                .sessions: &a39
                  is: array
                  "[]": &a27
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
                    .endedBy: &a93
                      is: null | object
                      .id: string
                      .username: null | string
                    .expiresAt: Date
                    .id: string
                    .ipAddress: null | string
                    .kind: '"cookie" | "store" | "token"'
                    .lastActiveAt: Date
                    .method: string
                    .status: '"active" | "expired" | "revoked"'
                    .tenantId: string
                    .user: &a128
                      is: object
                      .email: null | string
                      .id: string
                      .username: null | string
                    .userAgent: null | string
                    .userId: string
          .revoke: *a24
          .revokeAll:
            is: function
            (0):
              is: object
              .actor?: number | string
              .except?: null | string
              .keys?: false | true
              .reason?: string
              .userId: number | string
            =>: *a25
        .signIn: &a82
          is: function
          (0): IncomingMessage
          (1): ServerResponse
          (2): *a26
          (3)?: &a61
            is: object
            .checkedAt?: Date | number
          =>:
            is: Promise
            <0>:
              is: object
              .session: *a27
              .user: &a41
                is: object
                .active: false | true
                .createdAt: Date
                .email: null | string
                .emailVerified: false | true
                .id: string
                .preferences: &a32
                  is: object
                  .palette: '"amber" | "indigo" | "rose" | "teal"'
                  .theme: '"dark" | "light" | "system"'
                  .timezone: null | string
                .roles: *a2
                .tenantId: string
                .tenantScope: &a33
                  is: '"all" | array'
                  "[]": string
                .username: null | string
        .signOut: &a84
          is: function
          (0): IncomingMessage
          (1): ServerResponse
          =>: *a20
        .tenants: &a85
          is: object
          .create:
            is: function
            (0): &a29
              is: object
              .name: string
            (1)?: *a11
            =>: &a30
              is: Promise
              <0>: &a28
                is: object
                .createdAt: Date
                .id: string
                .name: string
                .userCount: number
          .delete: &a35
            is: function
            (0): number | string
            (1)?: *a11
            =>: *a20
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
            =>: &a31
              is: Promise
              <0>: &a62
                is: object
                .absoluteTimeout: number
                .accessTokenTtl: number
                .idleTimeout: number
                .maxSessions: number
                .reauthToRevoke: false | true
                .refreshGrace: number
                .refreshTokenTtl: number
                .requireMfa: false | true
                .sessionBindIp: false | true
                .sessionBindUserAgent: false | true
                .sessionTtl: number
                .slidingTokens: false | true
                .sources:
                  is: object
                  .absoluteTimeout: '"default" | "env" | "file" | "option" | "tenant"'
                  .accessTokenTtl: '"default" | "env" | "file" | "option" | "tenant"'
                  .idleTimeout: '"default" | "env" | "file" | "option" | "tenant"'
                  .maxSessions: '"default" | "env" | "file" | "option" | "tenant"'
                  .reauthToRevoke: '"default" | "env" | "file" | "option" | "tenant"'
                  .refreshGrace: '"default" | "env" | "file" | "option" | "tenant"'
                  .refreshTokenTtl: '"default" | "env" | "file" | "option" | "tenant"'
                  .requireMfa: '"default" | "env" | "file" | "option" | "tenant"'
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
                  "[]": *a28
          .update:
            is: function
            (0): number | string
            (1): *a29
            (2)?: *a11
            =>: *a30
          .updatePolicy:
            is: function
            (0): number | string
            (1): &a63
              is: object
              .absoluteTimeout?: null | number
              .accessTokenTtl?: null | number
              .idleTimeout?: null | number
              .maxSessions?: null | number
              .reauthToRevoke?: false | null | true
              .refreshGrace?: null | number
              .refreshTokenTtl?: null | number
              .requireMfa?: false | null | true
              .sessionBindIp?: false | null | true
              .sessionBindUserAgent?: false | null | true
              .sessionTtl?: null | number
              .slidingTokens?: false | null | true
            (2)?: *a11
            =>: *a31
        .users: &a86
          is: object
          .block: &a42
            is: function
            (0): number | string
            (1)?: *a11
            =>: &a43
              is: Promise
              <0>: &a34
                is: object
                .active: false | true
                .createdAt: Date
                .email: null | string
                .emailVerified: false | true
                .hasPassword: false | true
                .id: string
                .lastSignInAt: Date | null
                .mustChangePassword: false | true
                .preferences: *a32
                .roles: *a2
                .tenantId: string
                .tenantName: string
                .tenantScope: *a33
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
              .tenantScope?: *a33
              .username: string
            (1)?: *a11
            =>:
              is: Promise
              <0>: &a48
                is: object
                .password?: string
                .user: *a34
          .createLink:
            is: function
            (0): number | string
            (1):
              is: object
              .actor?: number | string
              .expiresIn?: number
              .purpose: '"invite" | "reset" | "verify"'
              .reason?: string
            =>:
              is: Promise
              <0>:
                is: object
                .expiresAt: Date
                .purpose: '"invite" | "reset" | "verify"'
                .token: string
                .url: string
          .delete: *a35
          .erase: *a35
          .export:
            is: function
            (0): number | string
            (1)?: *a11
            =>:
              is: Promise
              <0>: &a65
                is: object
                .events:
                  is: array
                  "[]": *a36
                .exportedAt: Date
                .factors: *a37
                .identities:
                  is: array
                  "[]":
                    is: object
                    .createdAt: Date
                    .issuer: string
                    .providerId: string
                    .subject: string
                .keys: *a38
                .links:
                  is: array
                  "[]":
                    is: object
                    .createdAt: Date
                    .expiresAt: Date
                    .purpose: string
                .sessions: *a39
                .user: *a34
          .find:
            is: function
            (0): string
            (1)?:
              is: object
              .tenantId?: number | string
            =>: &a40
              is: Promise
              <0>:
                is: null | object
                .active: false | true
                .createdAt: Date
                .email: null | string
                .emailVerified: false | true
                .hasPassword: false | true
                .id: string
                .lastSignInAt: Date | null
                .mustChangePassword: false | true
                .preferences: *a32
                .roles: *a2
                .tenantId: string
                .tenantName: string
                .tenantScope: *a33
                .username: null | string
          .get:
            is: function
            (0): number | string
            =>: *a40
          .list:
            is: function
            (0)?:
              is: object
              .active?: false | true
              .cursor?: null | string
              .limit?: number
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
                  "[]": *a34
          .resetPassword:
            is: function
            (0): number | string
            (1)?: *a11
            =>:
              is: Promise
              <0>: &a172
                is: object
                .password: string
          .setPassword:
            is: function
            (0): number | string
            (1): string
            (2)?:
              is: object
              .actor?: number | string
              .mustChange?: false | true
              .reason?: string
            =>: *a20
          .sync:
            is: function
            (0): *a26
            (1)?: *a11
            =>:
              is: Promise
              <0>: *a41
          .unblock: *a42
          .update:
            is: function
            (0): number | string
            (1): &a64
              is: object
              .active?: false | true
              .email?: null | string
              .emailVerified?: false | true
              .roles?: *a2
              .tenantScope?: *a33
              .username?: string
            (2)?: *a11
            =>: *a43
        .watch: &a87
          is: function
          (0): &a45
            is: object
            .key: *a7
            .permissions: *a6
            .session: *a8
            .tenantId: string
            .tenantScope: *a9
            .user:
              is: null | object
              .email: null | string
              .id: string
              .roles: *a6
              .username: null | string
            .via: '"agent_key" | "collector_key" | "cookie" | "personal_key" | "token"'
          (1)?:
            is: object
            .signal?: AbortSignal
          =>: &a66
            is: AbortSignal | object
            .reason: *a44
    type AnyAuth: *a45
    type AuditAction: '"admin.reset" | "admin.setup" | "agent_token.create" | "agent_token.revoke" | "api_key.create" | "api_key.revoke" | "audit.export" | "factor.add" | "factor.remove" | "factor.reset" | "identity.link" | "key.dismiss_flag" | "key.flag" | "link.create" | "link.redeem" | "login.challenge" | "login.failure" | "password.change" | "password.reset" | "policy.update" | "provider.approve" | "provider.create" | "provider.delete" | "provider.update" | "recovery_code.create" | "recovery_code.use" | "refresh_token.reuse" | "role.create" | "role.delete" | "role.update" | "session.create" | "session.extend" | "session.import" | "session.new_device" | "session.reauthenticate" | "session.revoke" | "session.revoke_many" | "signing_key.rotate" | "signing_key.withdraw" | "tenant.create" | "tenant.delete" | "tenant.require_sso" | "tenant.update" | "user.block" | "user.create" | "user.delete" | "user.erase" | "user.export" | "user.import" | "user.preferences" | "user.sync" | "user.unblock" | "user.update"'
    type AuditEvent: *a36
    type Auth: *a46
    type AuthKey: *a47
    type AuthSession:
      is: object
      .authenticatedAt: Date
      .createdAt: Date
      .expiresAt: Date
      .id: string
      .kind: '"cookie" | "store" | "token"'
      .method: string
    type AuthUser: *a10
    type ChangeOptions: *a11
    type CreatedUser: *a48
    type ErrorCode: '"conflict" | "cross_origin" | "forbidden" | "internal_error" | "invalid_credentials" | "invalid_request" | "invalid_token" | "mfa_enrollment_required" | "mfa_required" | "not_found" | "password_change_required" | "rate_limited" | "read_only_key" | "reauthentication_required" | "refresh_token_reused" | "session_expired" | "session_revoked" | "store_unavailable" | "tls_required" | "token_expired" | "too_large" | "unauthenticated" | "weak_password" | "wrong_password"'
    type Factor: *a49
    type FactorList: *a50
    type Hallpass: *a51
    type HallpassError: *a52
    type HallpassOptions: *a53
    type HostUser:
      is: object
      .email?: null | string
      .id: number | string
      .roles?: *a3
      .tenantId?: null | number | string
      .username?: null | string
    type IssueTokensOptions: *a54
    type IssuedKey: *a55
    type Key: *a15
    type KeyFlag: *a56
    type Logger:
      is: object
      .error: *a4
      .info: *a4
      .warn: *a4
    type MachineAuth:
      is: object
      .key: *a47
      .permissions: *a6
      .session: "null"
      .tenantId: string
      .tenantScope: *a9
      .user: "null"
      .via: '"agent_key" | "collector_key"'
    type MachineVia: '"agent_key" | "collector_key"'
    type ManagedUser: *a34
    type MiddlewareOptions: *a57
    type NamedAuditEvent: *a58
    type Requirement: *a59
    type Session: *a27
    type SessionKind: '"cookie" | "store" | "token"'
    type SessionStore: *a60
    type SessionStoreOptions:
      is: object
      .user?:
        is: function
        (0): unknown
        =>: unknown
    type SignInOptions: *a61
    type Tenant: *a28
    type TenantPolicy: *a62
    type TenantPolicyChanges: *a63
    type User: *a41
    type UserChanges: *a64
    type UserExport: *a65
    type UserVia: '"cookie" | "personal_key" | "token"'
    type Via: '"agent_key" | "collector_key" | "cookie" | "personal_key" | "token"'
    type WatchCode: '"rights_changed" | "session_expired" | "session_revoked" | "store_unavailable"'
    type WatchEnded: *a44
    type WatchSignal: *a66
  hallpass/testing:
    is: module
    createTestHallpass:
      is: function
      (0)?: *a53
      =>: &a88
        is: object
        .advance:
          is: function
          (0): number
          =>: *a20
        .audit: *a67
        .authenticate: *a68
        .close: *a69
        .factors: *a70
        .get: *a71
        .getKey: *a72
        .issueTokens: *a73
        .keys: *a74
        .markReauthenticated: *a75
        .middleware: *a76
        .on: *a77
        .ready: *a20
        .require: *a78
        .reset: *a69
        .router: *a79
        .sessionStore: *a80
        .sessions: *a81
        .signIn: *a82
        .signInAs:
          is: function
          (0):
            is: number | object | string
            .email?: null | string
            .id?: number | string
            .roles?: *a3
            .tenantId?: null | number | string
            .username?: null | string
          (1)?: &a90
            is: object
            .ip?: string
            .mode?: '"cookie" | "token"'
            .userAgent?: string
          =>:
            is: Promise
            <0>: &a89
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
              .headers:
                is: object
                "[]": string
              .session: *a27
              .tokens?: *a83
              .user: *a41
        .signOut: *a84
        .tenants: *a85
        .users: *a86
        .watch: *a87
    type TestHallpass: *a88
    type TestSession: *a89
    type TestSignInOptions: *a90
    type TestUser:
      is: object
      .email?: null | string
      .id?: number | string
      .roles?: *a3
      .tenantId?: null | number | string
      .username?: null | string
  hallpass/global: module
  hallpass/client:
    is: module
    HallpassError: *a91
    createClient:
      is: function
      (0): &a96
        is: object
        .baseUrl: string
        .fetch?: fetch
        .mode?: '"cookie" | "token"'
        .onSignedOut?:
          is: function
          (0): &a100
            is: object
            .code: '"conflict" | "cross_origin" | "forbidden" | "internal_error" | "invalid_credentials" | "invalid_request" | "invalid_token" | "logout" | "mfa_enrollment_required" | "mfa_required" | "not_found" | "password_change_required" | "rate_limited" | "read_only_key" | "reauthentication_required" | "refresh_token_reused" | "session_expired" | "session_revoked" | "store_unavailable" | "tls_required" | "token_expired" | "too_large" | "unauthenticated" | "weak_password" | "wrong_password"'
            .reason?: string
          =>: undefined
        .origins?: *a6
        .storage?: &a101
          is: object
          .getItem:
            is: function
            (0): string
            =>:
              is: Promise | null | string | undefined
              <0>: null | string | undefined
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
      =>: &a95
        is: object
        .call:
          is: function
          (0): '"DELETE /v2/admin/keys/{id}" | "DELETE /v2/admin/keys/{id}/flags/{flag_id}" | "DELETE /v2/admin/providers/{id}" | "DELETE /v2/admin/roles/{id}" | "DELETE /v2/admin/sessions/{id}" | "DELETE /v2/admin/signing-keys/{id}" | "DELETE /v2/admin/tenants/{id}" | "DELETE /v2/admin/users/{id}" | "DELETE /v2/admin/users/{id}/factors" | "DELETE /v2/admin/users/{id}/sessions" | "DELETE /v2/auth/factors/{id}" | "DELETE /v2/auth/keys/{id}" | "DELETE /v2/auth/keys/{id}/flags/{flag_id}" | "DELETE /v2/auth/sessions" | "DELETE /v2/auth/sessions/{id}" | "GET /.well-known/jwks.json" | "GET /openapi.json" | "GET /v2/admin/audit" | "GET /v2/admin/audit/export" | "GET /v2/admin/keys" | "GET /v2/admin/keys/{id}" | "GET /v2/admin/overview" | "GET /v2/admin/providers" | "GET /v2/admin/providers/{id}" | "GET /v2/admin/roles" | "GET /v2/admin/sessions" | "GET /v2/admin/signing-keys" | "GET /v2/admin/tenants" | "GET /v2/admin/tenants/{id}" | "GET /v2/admin/tenants/{id}/auth/config" | "GET /v2/admin/tenants/{id}/sso" | "GET /v2/admin/users" | "GET /v2/admin/users/{id}" | "GET /v2/admin/users/{id}/export" | "GET /v2/admin/users/{id}/factors" | "GET /v2/auth/activity" | "GET /v2/auth/config" | "GET /v2/auth/events" | "GET /v2/auth/export" | "GET /v2/auth/factors" | "GET /v2/auth/keys" | "GET /v2/auth/me" | "GET /v2/auth/sessions" | "GET /v2/auth/sso" | "GET /v2/auth/sso/identities" | "GET /v2/auth/sso/{provider}/callback" | "GET /v2/auth/sso/{provider}/logout" | "GET /v2/auth/sso/{provider}/metadata" | "GET /v2/auth/sso/{provider}/start" | "GET /v2/auth/verify" | "PATCH /v2/admin/providers/{id}" | "PATCH /v2/admin/roles/{id}" | "PATCH /v2/admin/tenants/{id}" | "PATCH /v2/admin/tenants/{id}/auth/config" | "PATCH /v2/admin/users/{id}" | "PATCH /v2/auth/preferences" | "POST /v2/admin/keys" | "POST /v2/admin/keys/{id}/rotate" | "POST /v2/admin/providers" | "POST /v2/admin/providers/{id}/approve" | "POST /v2/admin/providers/{id}/test" | "POST /v2/admin/roles" | "POST /v2/admin/sessions/revoke" | "POST /v2/admin/signing-keys/rotate" | "POST /v2/admin/tenants" | "POST /v2/admin/users" | "POST /v2/admin/users/{id}/erase" | "POST /v2/admin/users/{id}/links" | "POST /v2/admin/users/{id}/password-reset" | "POST /v2/auth/extend" | "POST /v2/auth/factors/passkeys" | "POST /v2/auth/factors/passkeys/options" | "POST /v2/auth/factors/recovery-codes" | "POST /v2/auth/factors/totp" | "POST /v2/auth/factors/totp/options" | "POST /v2/auth/introspect" | "POST /v2/auth/keys" | "POST /v2/auth/keys/{id}/rotate" | "POST /v2/auth/links/inspect" | "POST /v2/auth/links/redeem" | "POST /v2/auth/login" | "POST /v2/auth/login/mfa" | "POST /v2/auth/login/mfa/options" | "POST /v2/auth/login/passkey" | "POST /v2/auth/login/passkey/options" | "POST /v2/auth/login/s3" | "POST /v2/auth/logout" | "POST /v2/auth/reauthenticate" | "POST /v2/auth/reauthenticate/passkey" | "POST /v2/auth/reauthenticate/passkey/options" | "POST /v2/auth/reauthenticate/s3" | "POST /v2/auth/refresh" | "POST /v2/auth/setup" | "POST /v2/auth/sso/challenge" | "POST /v2/auth/sso/logout" | "POST /v2/auth/sso/{provider}/callback" | "POST /v2/auth/sso/{provider}/logout" | "PUT /v2/admin/tenants/{id}/sso" | "PUT /v2/auth/password"'
          (1)?: generic
          =>:
            is: Promise
            <0>: generic
        .close: *a92
        .fetch:
          is: function
          (0): Request | URL | string
          (1)?: RequestInit
          =>:
            is: Promise
            <0>: Response
        .login: &a104
          is: function
          (0): &a97
            is: object
            .client_id?: string
            .device_name?: string
            .identifier: string
            .password: string
            .tenant?: string
          =>:
            is: Promise
            <0>: &a99
              is: object
              .access_token?: string
              .expires_in?: number
              .pending: '"mfa_enrollment" | "password_change" | null'
              .refresh_token?: string
              .session: &a98
                is: object
                .client: &a103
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
                .ended_by: *a93
                .expires_at: string
                .id: string
                .ip_address: null | string
                .kind: '"cookie" | "store" | "token"'
                .last_active_at: string
                .method: string
                .status: '"active" | "expired" | "revoked"'
                .tenant_id: string
                .user_agent: null | string
              .token_type?: '"Bearer"'
              .user: &a102
                is: object
                .active: false | true
                .created_at: string
                .email: null | string
                .email_verified: false | true
                .id: string
                .preferences: *a32
                .roles: *a2
                .tenant_id: string
                .tenant_scope: *a33
                .username: null | string
              .warning?: string
        .logout: *a69
        .mode: '"cookie" | "token"'
        .setTokens:
          is: function
          (0):
            is: null | object
            .access_token: string
            .expires_in?: number
            .refresh_token?: string
            .token_type?: string
          =>: *a20
        .subscribe:
          is: function
          (0):
            is: function
            (0): &a94
              is: object
              .code?: '"conflict" | "cross_origin" | "forbidden" | "internal_error" | "invalid_credentials" | "invalid_request" | "invalid_token" | "logout" | "mfa_enrollment_required" | "mfa_required" | "not_found" | "password_change_required" | "rate_limited" | "read_only_key" | "reauthentication_required" | "refresh_token_reused" | "session_expired" | "session_revoked" | "store_unavailable" | "tls_required" | "token_expired" | "too_large" | "unauthenticated" | "weak_password" | "wrong_password"'
              .reason?: string
              .type: '"signed_in" | "signed_out"'
            =>: undefined
          =>: *a92
    hasCode:
      is: function
      (0): unknown
      (1)?:
        is: array
        "[]": '"conflict" | "cross_origin" | "forbidden" | "internal_error" | "invalid_credentials" | "invalid_request" | "invalid_token" | "mfa_enrollment_required" | "mfa_required" | "not_found" | "password_change_required" | "rate_limited" | "read_only_key" | "reauthentication_required" | "refresh_token_reused" | "session_expired" | "session_revoked" | "store_unavailable" | "tls_required" | "token_expired" | "too_large" | "unauthenticated" | "weak_password" | "wrong_password"'
      =>: false | true
    type Answer: generic
    type AuthEvent: *a94
    type CallArguments: generic
    type CallOptions:
      is: object
      .body?: generic
      .params?: generic
      .passive?: false | true
      .query?: generic
      .signal?: AbortSignal
    type Client: *a95
    type ClientOptions: *a96
    type ErrorCode: '"conflict" | "cross_origin" | "forbidden" | "internal_error" | "invalid_credentials" | "invalid_request" | "invalid_token" | "mfa_enrollment_required" | "mfa_required" | "not_found" | "password_change_required" | "rate_limited" | "read_only_key" | "reauthentication_required" | "refresh_token_reused" | "session_expired" | "session_revoked" | "store_unavailable" | "tls_required" | "token_expired" | "too_large" | "unauthenticated" | "weak_password" | "wrong_password"'
    type HallpassError: *a52
    type LoginInput: *a97
    type RouteKey: '"DELETE /v2/admin/keys/{id}" | "DELETE /v2/admin/keys/{id}/flags/{flag_id}" | "DELETE /v2/admin/providers/{id}" | "DELETE /v2/admin/roles/{id}" | "DELETE /v2/admin/sessions/{id}" | "DELETE /v2/admin/signing-keys/{id}" | "DELETE /v2/admin/tenants/{id}" | "DELETE /v2/admin/users/{id}" | "DELETE /v2/admin/users/{id}/factors" | "DELETE /v2/admin/users/{id}/sessions" | "DELETE /v2/auth/factors/{id}" | "DELETE /v2/auth/keys/{id}" | "DELETE /v2/auth/keys/{id}/flags/{flag_id}" | "DELETE /v2/auth/sessions" | "DELETE /v2/auth/sessions/{id}" | "GET /.well-known/jwks.json" | "GET /openapi.json" | "GET /v2/admin/audit" | "GET /v2/admin/audit/export" | "GET /v2/admin/keys" | "GET /v2/admin/keys/{id}" | "GET /v2/admin/overview" | "GET /v2/admin/providers" | "GET /v2/admin/providers/{id}" | "GET /v2/admin/roles" | "GET /v2/admin/sessions" | "GET /v2/admin/signing-keys" | "GET /v2/admin/tenants" | "GET /v2/admin/tenants/{id}" | "GET /v2/admin/tenants/{id}/auth/config" | "GET /v2/admin/tenants/{id}/sso" | "GET /v2/admin/users" | "GET /v2/admin/users/{id}" | "GET /v2/admin/users/{id}/export" | "GET /v2/admin/users/{id}/factors" | "GET /v2/auth/activity" | "GET /v2/auth/config" | "GET /v2/auth/events" | "GET /v2/auth/export" | "GET /v2/auth/factors" | "GET /v2/auth/keys" | "GET /v2/auth/me" | "GET /v2/auth/sessions" | "GET /v2/auth/sso" | "GET /v2/auth/sso/identities" | "GET /v2/auth/sso/{provider}/callback" | "GET /v2/auth/sso/{provider}/logout" | "GET /v2/auth/sso/{provider}/metadata" | "GET /v2/auth/sso/{provider}/start" | "GET /v2/auth/verify" | "PATCH /v2/admin/providers/{id}" | "PATCH /v2/admin/roles/{id}" | "PATCH /v2/admin/tenants/{id}" | "PATCH /v2/admin/tenants/{id}/auth/config" | "PATCH /v2/admin/users/{id}" | "PATCH /v2/auth/preferences" | "POST /v2/admin/keys" | "POST /v2/admin/keys/{id}/rotate" | "POST /v2/admin/providers" | "POST /v2/admin/providers/{id}/approve" | "POST /v2/admin/providers/{id}/test" | "POST /v2/admin/roles" | "POST /v2/admin/sessions/revoke" | "POST /v2/admin/signing-keys/rotate" | "POST /v2/admin/tenants" | "POST /v2/admin/users" | "POST /v2/admin/users/{id}/erase" | "POST /v2/admin/users/{id}/links" | "POST /v2/admin/users/{id}/password-reset" | "POST /v2/auth/extend" | "POST /v2/auth/factors/passkeys" | "POST /v2/auth/factors/passkeys/options" | "POST /v2/auth/factors/recovery-codes" | "POST /v2/auth/factors/totp" | "POST /v2/auth/factors/totp/options" | "POST /v2/auth/introspect" | "POST /v2/auth/keys" | "POST /v2/auth/keys/{id}/rotate" | "POST /v2/auth/links/inspect" | "POST /v2/auth/links/redeem" | "POST /v2/auth/login" | "POST /v2/auth/login/mfa" | "POST /v2/auth/login/mfa/options" | "POST /v2/auth/login/passkey" | "POST /v2/auth/login/passkey/options" | "POST /v2/auth/login/s3" | "POST /v2/auth/logout" | "POST /v2/auth/reauthenticate" | "POST /v2/auth/reauthenticate/passkey" | "POST /v2/auth/reauthenticate/passkey/options" | "POST /v2/auth/reauthenticate/s3" | "POST /v2/auth/refresh" | "POST /v2/auth/setup" | "POST /v2/auth/sso/challenge" | "POST /v2/auth/sso/logout" | "POST /v2/auth/sso/{provider}/callback" | "POST /v2/auth/sso/{provider}/logout" | "PUT /v2/admin/tenants/{id}/sso" | "PUT /v2/auth/password"'
    type SessionJson: *a98
    type SignedInJson: *a99
    type SignedOut: *a100
    type TokenFields: *a83
    type TokenStorage: *a101
    type Tokens:
      is: object
      .access_token: string
      .expires_in?: number
      .refresh_token?: string
      .token_type?: string
    type UserJson: *a102
  hallpass/react:
    is: module
    DeviceList:
      is: function
      (0): &a106
        is: object
        .className?: string
        .onError?:
          is: function
          (0): Error
          =>: undefined
        .unstyled?: false | true
      =>: Element
    HallpassProvider:
      is: function
      (0): &a107
        is: object
        .baseUrl?: string
        .children?:
          is: Iterable | Promise | ReactElement | ReactPortal | bigint | false | null | number | string | true
          <0>: Iterable | ReactElement | ReactPortal | bigint | false | null | number | string | true | undefined
        .client?: *a95
        .initialSession?: &a111
          is: null | object
          .has_password: false | true
          .now: string
          .permissions: *a2
          .session: &a105
            is: null | object
            .client: *a103
            .client_id: null | string
            .created_at: string
            .current: false | true
            .device_name: null | string
            .end_reason: null | string
            .ended_at: null | string
            .ended_by: *a93
            .expires_at: string
            .id: string
            .ip_address: null | string
            .kind: '"cookie" | "store" | "token"'
            .last_active_at: string
            .method: string
            .status: '"active" | "expired" | "revoked"'
            .tenant_id: string
            .user_agent: null | string
          .tenant_name: string
          .user: *a102
        .mode?: '"cookie" | "token"'
      =>: Element
    type Auth: &a108
      is: object
      .client: *a95
      .error: Error | null
      .login: *a104
      .logout: *a69
      .pending: '"mfa_enrollment" | "password_change" | null'
      .permissions: *a6
      .reload: *a69
      .session: *a105
      .status: '"error" | "loading" | "pending" | "signed_in" | "signed_out"'
      .user:
        is: null | object
        .active: false | true
        .created_at: string
        .email: null | string
        .email_verified: false | true
        .id: string
        .preferences: *a32
        .roles: *a2
        .tenant_id: string
        .tenant_scope: *a33
        .username: null | string
    type DeviceListProps: *a106
    type HallpassProviderProps: *a107
    type Sessions: &a109
      is: object
      .error: Error | null
      .loading: false | true
      .reload: *a69
      .revoke:
        is: function
        (0): string
        =>: *a20
      .revokeOthers: *a69
      .sessions:
        is: readonly array
        "[]": *a98
    useAuth:
      is: function
      =>: *a108
    useSessions:
      is: function
      =>: *a109
  hallpass/next:
    is: module
    getSession:
      is: function
      (0): &a112
        is: object
        .baseUrl: string
        .fetch?: fetch
        .headers:
          is: Promise | object
          <0>:
            is: object
            "[]": &a110
              is: array | string | undefined
              "[]": string
          "[]": *a110
      =>:
        is: Promise
        <0>: *a111
    signOut:
      is: function
      (0)?: &a113
        is: object
        .baseUrl?: string
        .client?: *a95
        .redirectTo?: string
        .trustedOrigins?: *a6
      =>: *a20
    type GetSessionOptions: *a112
    type ServerSession:
      is: object
      .has_password: false | true
      .now: string
      .permissions: *a2
      .session: *a105
      .tenant_name: string
      .user: *a102
    type SignOutOptions: *a113
  Express.Request:
    is: object
    .auth: *a114
routes:
  DELETE /v2/admin/keys/{id}: &a191
    is: function
    (credentials): accessToken keys:write | cookie keys:write | personalKey keys:write
    (path id): &a117
      is: string
      max: "255"
      min: "1"
    => 204: message
    => 400: &a116
      is: message
      application/json: *a115
    => 401: *a116
    => 403: *a116
    => 404: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"deleteAdminKeysById"'
  DELETE /v2/admin/keys/{id}/flags/{flag_id}: &a192
    is: function
    (credentials): accessToken keys:write | cookie keys:write
    (path flag_id): *a117
    (path id): *a117
    => 204: message
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 404: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"deleteAdminKeysByIdFlagsByFlagId"'
  DELETE /v2/admin/providers/{id}:
    is: function
    (credentials): accessToken tenants:write | cookie tenants:write
    (path id): *a117
    => 204: message
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 404: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"deleteAdminProvidersById"'
  DELETE /v2/admin/roles/{id}: &a193
    is: function
    (credentials): accessToken roles:write | cookie roles:write
    (path id): *a117
    => 204: message
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 404: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"deleteAdminRolesById"'
  DELETE /v2/admin/sessions/{id}: &a194
    is: function
    (credentials): accessToken sessions:revoke | cookie sessions:revoke | personalKey sessions:revoke
    (path id): *a117
    => 204: message
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 404: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"deleteAdminSessionsById"'
  DELETE /v2/admin/signing-keys/{id}: &a195
    is: function
    (credentials): accessToken keys:write | cookie keys:write | personalKey keys:write
    (path id): *a117
    => 204: message
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 404: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"deleteAdminSigningKeysById"'
  DELETE /v2/admin/tenants/{id}: &a196
    is: function
    (credentials): accessToken tenants:write | cookie tenants:write | personalKey tenants:write
    (path id): *a117
    => 204: message
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 404: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"deleteAdminTenantsById"'
  DELETE /v2/admin/users/{id}:
    is: function
    (credentials): accessToken users:write | cookie users:write
    (path id): *a117
    => 204: message
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 404: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"deleteAdminUsersById"'
  DELETE /v2/admin/users/{id}/factors:
    is: function
    (credentials): accessToken users:write | cookie users:write
    (path id): *a117
    => 204: message
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 404: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"deleteAdminUsersByIdFactors"'
  DELETE /v2/admin/users/{id}/sessions: &a197
    is: function
    (credentials): accessToken sessions:revoke | cookie sessions:revoke | personalKey sessions:revoke
    (path id): *a117
    (query keys)?: boolean
    => 204: message
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 404: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"deleteAdminUsersByIdSessions"'
  DELETE /v2/auth/factors/{id}:
    is: function
    (credentials): accessToken | cookie
    (path id): *a117
    (query revoke_other_sessions)?: boolean
    => 204: message
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 404: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"deleteAuthFactorsById"'
  DELETE /v2/auth/keys/{id}: &a198
    is: function
    (credentials): accessToken | cookie | personalKey
    (path id): *a117
    => 204: message
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 404: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"deleteAuthKeysById"'
  DELETE /v2/auth/keys/{id}/flags/{flag_id}: &a199
    is: function
    (credentials): accessToken | cookie
    (path flag_id): *a117
    (path id): *a117
    => 204: message
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 404: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"deleteAuthKeysByIdFlagsByFlagId"'
  DELETE /v2/auth/sessions: &a200
    is: function
    (credentials): accessToken | cookie | personalKey
    (query keep_current)?: boolean
    => 204: message
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"deleteAuthSessions"'
  DELETE /v2/auth/sessions/{id}: &a201
    is: function
    (credentials): accessToken | cookie | personalKey
    (path id): *a117
    => 204: message
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 404: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"deleteAuthSessionsById"'
  GET /.well-known/jwks.json: &a202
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
    => default: *a116
    operationId: '"getWellKnownJwksJson"'
  GET /openapi.json: &a203
    is: function
    (credentials): unknown
    => 200:
      is: message
      application/json: unknown
    => default: *a116
    operationId: '"getOpenapiJson"'
  GET /v2/admin/audit: &a204
    is: function
    (credentials): accessToken audit:read | cookie audit:read | personalKey audit:read
    (query action)?: &a118
      is: string
      max: "100"
      min: "1"
    (query actor_id)?: *a117
    (query cursor)?: &a120
      is: string
      max: "500"
    (query ip)?: &a119
      is: string
      max: "64"
      min: "1"
    (query limit)?: &a121
      is: integer
      max: "200"
      min: "1"
    (query since)?: string
    (query target_user_id)?: *a117
    (query tenant_id)?: *a117
    (query until)?: string
    (query user_id)?: *a117
    => 200:
      is: message
      application/json:
        is: object
        .events:
          is: array
          "[]":
            is: object
            .action: string
            .actor_id: null | string
            .actor_name: null | string
            .at: string
            .details: *a19
            .id: string
            .ip_address: null | string
            .target_name: null | string
            .target_user_id: null | string
            .tenant_id: null | string
        .next_cursor: null | string
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"getAdminAudit"'
  GET /v2/admin/audit/export: &a205
    is: function
    (credentials): accessToken audit:read | cookie audit:read | personalKey audit:read
    (query action)?: *a118
    (query actor_id)?: *a117
    (query format)?: '"csv" | "json"'
    (query ip)?: *a119
    (query since)?: string
    (query target_user_id)?: *a117
    (query tenant_id)?: *a117
    (query until)?: string
    (query user_id)?: *a117
    => 200:
      is: message
      application/json: unknown
      text/csv: unknown
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"getAdminAuditExport"'
  GET /v2/admin/keys: &a206
    is: function
    (credentials): accessToken keys:read | cookie keys:read | personalKey keys:read
    (query cursor)?: *a120
    (query flagged)?: boolean
    (query include_ended)?: boolean
    (query kind)?: '"agent" | "collector" | "personal"'
    (query limit)?: *a121
    (query q)?: &a127
      is: string
      max: "200"
    (query subject)?: &a122
      is: string
      max: "255"
    (query tenant_id)?: *a117
    (query user_id)?: *a122
    => 200: &a140
      is: message
      application/json:
        is: object
        .keys:
          is: array
          "[]": &a123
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
            .last_used_at: null | string
            .name: null | string
            .permissions: *a13
            .prefix: string
            .scope: '"read" | "write"'
            .status: '"active" | "expired" | "revoked"'
            .subject: null | string
            .tenant_id: string
            .user: *a14
        .next_cursor: null | string
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"getAdminKeys"'
  GET /v2/admin/keys/{id}: &a207
    is: function
    (credentials): accessToken keys:read | cookie keys:read | personalKey keys:read
    (path id): *a117
    => 200:
      is: message
      application/json:
        is: object
        .key: *a123
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 404: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"getAdminKeysById"'
  GET /v2/admin/providers:
    is: function
    (credentials): accessToken tenants:read | cookie tenants:read | personalKey tenants:read
    (query cursor)?: *a120
    (query limit)?: *a121
    (query tenant_id)?: *a117
    => 200:
      is: message
      application/json:
        is: object
        .next_cursor: null | string
        .providers:
          is: array
          "[]": &a126
            is: object
            .allowed_domains: &a144
              is: array
              "[]":
                is: string
                max: "253"
                min: "1"
              max: "200"
            .allowed_groups: &a145
              is: array
              "[]": &a124
                is: string
                max: "500"
                min: "1"
              max: "200"
            .ceiling:
              is: object
              .permissions: *a2
              .tenant_scope: &a134
                is: '"all" | array'
                "[]": *a117
                max: "1000"
            .claims: &a146
              is: object
              .email?: *a124
              .email_verified?: *a124
              .groups?: *a124
              .username?: *a124
            .client_id?: *a124
            .create_users: boolean
            .created_at: string
            .default_roles: &a125
              is: array
              "[]": *a118
              max: "100"
            .enabled: boolean
            .group_roles: &a148
              is: array
              "[]":
                is: object
                .group: *a124
                .roles: *a125
              max: "200"
            .has_client_secret?: boolean
            .id: string
            .issuer?: &a149
              is: string
              max: "2000"
              min: "1"
            .logout_at_provider?: boolean
            .max_age: &a150
              is: integer | null
              max: "31536000"
              min: "300"
            .metadata_url?: &a147
              is: null | string
              max: "2000"
              min: "1"
            .metadata_xml?: &a151
              is: null | string
              max: "500000"
              min: "1"
            .mfa_values: &a152
              is: array
              "[]": *a124
              max: "50"
            .name: *a118
            .scopes?: &a153
              is: array
              "[]": &a142
                is: string
                max: "200"
                min: "1"
              max: "50"
            .source: '"console" | "settings"'
            .subject_attribute?: &a154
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
              .logout: string
              .metadata: string
              .start: string
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"getAdminProviders"'
  GET /v2/admin/providers/{id}:
    is: function
    (credentials): accessToken tenants:read | cookie tenants:read | personalKey tenants:read
    (path id): *a117
    => 200: &a155
      is: message
      application/json:
        is: object
        .provider: *a126
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 404: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"getAdminProvidersById"'
  GET /v2/admin/roles: &a208
    is: function
    (credentials): accessToken users:read | cookie users:read | personalKey users:read
    (query cursor)?: *a120
    (query limit)?: *a121
    => 200:
      is: message
      application/json:
        is: object
        .next_cursor: null | string
        .roles:
          is: array
          "[]": &a156
            is: object
            .description: null | string
            .id: string
            .name: string
            .permissions: *a2
            .source: '"builtin" | "custom" | "option"'
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"getAdminRoles"'
  GET /v2/admin/sessions: &a209
    is: function
    (credentials): accessToken sessions:read | cookie sessions:read | personalKey sessions:read
    (query created_before)?: string
    (query cursor)?: *a120
    (query include_ended)?: boolean
    (query ip)?: *a119
    (query limit)?: *a121
    (query method)?: &a167
      is: string
      max: "50"
      min: "1"
    (query q)?: *a127
    (query tenant_id)?: *a117
    (query user_id)?: *a122
    => 200:
      is: message
      application/json:
        is: object
        .next_cursor: null | string
        .sessions:
          is: array
          "[]":
            is: object
            .client: *a103
            .client_id: null | string
            .created_at: string
            .current: boolean
            .device_name: null | string
            .end_reason: null | string
            .ended_at: null | string
            .ended_by: *a93
            .expires_at: string
            .id: string
            .ip_address: null | string
            .kind: '"cookie" | "store" | "token"'
            .last_active_at: string
            .method: string
            .status: '"active" | "expired" | "revoked"'
            .tenant_id: string
            .user: *a128
            .user_agent: null | string
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"getAdminSessions"'
  GET /v2/admin/signing-keys: &a210
    is: function
    (credentials): accessToken keys:read | cookie keys:read | personalKey keys:read
    => 200:
      is: message
      application/json:
        is: object
        .signing_keys:
          is: array
          "[]": &a169
            is: object
            .algorithm: '"EdDSA" | "HS256" | "RS256"'
            .created_at: string
            .id: string
            .needed_until: null | string
            .signs_from: string
            .source: '"configured" | "generated"'
            .status: '"pending" | "retiring" | "signing" | "withdrawn"'
            .withdrawn_at: null | string
    => 401: *a116
    => 403: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"getAdminSigningKeys"'
  GET /v2/admin/tenants: &a211
    is: function
    (credentials): accessToken tenants:read | cookie tenants:read | personalKey tenants:read
    (query cursor)?: *a120
    (query limit)?: *a121
    (query q)?: *a127
    => 200:
      is: message
      application/json:
        is: object
        .next_cursor: null | string
        .tenants:
          is: array
          "[]": &a129
            is: object
            .created_at: string
            .id: string
            .name: string
            .user_count: &a137
              is: integer
              max: "9007199254740991"
              min: "-9007199254740991"
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"getAdminTenants"'
  GET /v2/admin/tenants/{id}: &a212
    is: function
    (credentials): accessToken tenants:read | cookie tenants:read | personalKey tenants:read
    (path id): *a117
    => 200: &a157
      is: message
      application/json:
        is: object
        .tenant: *a129
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 404: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"getAdminTenantsById"'
  GET /v2/admin/tenants/{id}/auth/config: &a213
    is: function
    (credentials): accessToken tenants:read | cookie tenants:read | personalKey tenants:read
    (path id): *a117
    => 200: &a160
      is: message
      application/json:
        is: object
        .absolute_timeout: &a130
          is: integer
          max: "315360000"
          min: "0"
        .access_token_ttl: &a131
          is: integer
          max: "315360000"
          min: "1"
        .floors:
          is: object
          .absolute_timeout?: *a130
          .access_token_ttl?: *a131
          .idle_timeout?: *a130
          .max_sessions?: &a132
            is: integer
            max: "1000000"
            min: "0"
          .reauth_to_revoke?: boolean
          .refresh_grace?: &a133
            is: integer
            max: "300"
            min: "0"
          .refresh_token_ttl?: *a131
          .require_mfa?: boolean
          .session_bind_ip?: boolean
          .session_bind_user_agent?: boolean
          .session_ttl?: *a131
          .sliding_tokens?: boolean
        .idle_timeout: *a130
        .inherited:
          is: object
          .absolute_timeout: *a130
          .access_token_ttl: *a131
          .idle_timeout: *a130
          .max_sessions: *a132
          .reauth_to_revoke: boolean
          .refresh_grace: *a133
          .refresh_token_ttl: *a131
          .require_mfa: boolean
          .session_bind_ip: boolean
          .session_bind_user_agent: boolean
          .session_ttl: *a131
          .sliding_tokens: boolean
        .max_sessions: *a132
        .reauth_to_revoke: boolean
        .refresh_grace: *a133
        .refresh_token_ttl: *a131
        .require_mfa: boolean
        .session_bind_ip: boolean
        .session_bind_user_agent: boolean
        .session_ttl: *a131
        .sliding_tokens: boolean
        .sources:
          is: object
          "[]": '"default" | "env" | "file" | "option" | "tenant"'
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 404: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"getAdminTenantsByIdAuthConfig"'
  GET /v2/admin/tenants/{id}/sso:
    is: function
    (credentials): accessToken tenants:read | cookie tenants:read | personalKey tenants:read
    (path id): *a117
    => 200: &a190
      is: message
      application/json:
        is: object
        .required: boolean
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 404: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"getAdminTenantsByIdSso"'
  GET /v2/admin/users: &a214
    is: function
    (credentials): accessToken users:read | cookie users:read | personalKey users:read
    (query active)?: boolean
    (query cursor)?: *a120
    (query limit)?: *a121
    (query q)?: *a127
    (query role)?: *a118
    (query tenant_id)?: *a117
    => 200:
      is: message
      application/json:
        is: object
        .next_cursor: null | string
        .users:
          is: array
          "[]": &a135
            is: object
            .active: boolean
            .created_at: string
            .email: null | string
            .email_verified: boolean
            .has_password: boolean
            .id: string
            .last_sign_in_at: null | string
            .must_change_password: boolean
            .preferences: *a32
            .roles: *a2
            .tenant_id: string
            .tenant_name: string
            .tenant_scope: *a134
            .username: null | string
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"getAdminUsers"'
  GET /v2/admin/users/{id}: &a215
    is: function
    (credentials): accessToken users:read | cookie users:read | personalKey users:read
    (path id): *a117
    => 200: &a161
      is: message
      application/json:
        is: object
        .user: *a135
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 404: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"getAdminUsersById"'
  GET /v2/admin/users/{id}/export: &a216
    is: function
    (credentials): accessToken users:read | cookie users:read | personalKey users:read
    (path id): *a117
    => 200: &a138
      is: message
      application/json:
        is: object
        .events: &a136
          is: array
          "[]": *a19
        .exported_at: string
        .factors: *a136
        .identities: *a136
        .keys: *a136
        .links: *a136
        .sessions: *a136
        .user:
          is: object
          .active: boolean
          .created_at: string
          .email: null | string
          .email_verified: boolean
          .id: string
          .preferences: *a32
          .roles: *a2
          .tenant_id: string
          .tenant_scope: *a134
          .username: null | string
          "[]": unknown
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 404: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"getAdminUsersByIdExport"'
  GET /v2/admin/users/{id}/factors:
    is: function
    (credentials): accessToken users:read | cookie users:read | personalKey users:read
    (path id): *a117
    => 200: &a139
      is: message
      application/json:
        is: object
        .can_enroll: boolean
        .factors:
          is: array
          "[]": &a175
            is: object
            .created_at: string
            .domain: null | string
            .id: string
            .kind: '"passkey" | "totp"'
            .last_used_at: null | string
            .name: null | string
        .recovery_codes_left: *a137
        .required: boolean
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 404: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"getAdminUsersByIdFactors"'
  GET /v2/auth/activity: &a217
    is: function
    (credentials): accessToken | cookie | personalKey
    (query cursor)?: *a120
    (query limit)?: *a121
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
            .details: *a19
            .id: string
            .ip_address: null | string
        .next_cursor: null | string
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"getAuthActivity"'
  GET /v2/auth/export: &a218
    is: function
    (credentials): accessToken | cookie
    => 200: *a138
    => 401: *a116
    => 403: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"getAuthExport"'
  GET /v2/auth/factors:
    is: function
    (credentials): accessToken | cookie
    => 200: *a139
    => 401: *a116
    => 403: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"getAuthFactors"'
  GET /v2/auth/keys: &a219
    is: function
    (credentials): accessToken | cookie | personalKey
    (query cursor)?: *a120
    (query include_ended)?: boolean
    (query limit)?: *a121
    => 200: *a140
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"getAuthKeys"'
  GET /v2/auth/me: &a220
    is: function
    (credentials): accessToken | cookie | personalKey
    => 200:
      is: message
      application/json:
        is: object
        .has_password: boolean
        .now: string
        .permissions: *a2
        .session:
          is: null | object
          .client: *a103
          .client_id: null | string
          .created_at: string
          .current: boolean
          .device_name: null | string
          .end_reason: null | string
          .ended_at: null | string
          .ended_by: *a93
          .expires_at: string
          .id: string
          .ip_address: null | string
          .kind: '"cookie" | "store" | "token"'
          .last_active_at: string
          .method: string
          .status: '"active" | "expired" | "revoked"'
          .tenant_id: string
          .user_agent: null | string
        .tenant_name: string
        .user: &a162
          is: object
          .active: boolean
          .created_at: string
          .email: null | string
          .email_verified: boolean
          .id: string
          .preferences: *a32
          .roles: *a2
          .tenant_id: string
          .tenant_scope: *a134
          .username: null | string
    => 401: *a116
    => 403: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"getAuthMe"'
  GET /v2/auth/sessions: &a221
    is: function
    (credentials): accessToken | cookie | personalKey
    (query cursor)?: *a120
    (query limit)?: *a121
    => 200:
      is: message
      application/json:
        is: object
        .next_cursor: null | string
        .sessions:
          is: array
          "[]": &a173
            is: object
            .client: *a103
            .client_id: null | string
            .created_at: string
            .current: boolean
            .device_name: null | string
            .end_reason: null | string
            .ended_at: null | string
            .ended_by: *a93
            .expires_at: string
            .id: string
            .ip_address: null | string
            .kind: '"cookie" | "store" | "token"'
            .last_active_at: string
            .method: string
            .status: '"active" | "expired" | "revoked"'
            .tenant_id: string
            .user_agent: null | string
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"getAuthSessions"'
  GET /v2/auth/sso:
    is: function
    (credentials): unknown
    (query tenant)?: *a117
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
    => 400: *a116
    => default: *a116
    operationId: '"getAuthSso"'
  GET /v2/auth/sso/{provider}/callback:
    is: function
    (credentials): unknown
    (path provider): *a117
    => 200: &a141
      is: message
      text/html: unknown
    => 3XX: message
    => 400: *a116
    => 404: *a116
    => default: *a116
    operationId: '"getAuthSsoByProviderCallback"'
  GET /v2/auth/sso/{provider}/logout:
    is: function
    (credentials): unknown
    (path provider): *a117
    => 200: *a141
    => 3XX: message
    => 400: *a116
    => 404: *a116
    => default: *a116
    operationId: '"getAuthSsoByProviderLogout"'
  GET /v2/auth/sso/{provider}/metadata:
    is: function
    (credentials): unknown
    (path provider): *a117
    => 200:
      is: message
      application/samlmetadata+xml: unknown
    => 400: *a116
    => 404: *a116
    => default: *a116
    operationId: '"getAuthSsoByProviderMetadata"'
  GET /v2/auth/sso/{provider}/start:
    is: function
    (credentials): unknown
    (path provider): *a117
    (query next)?: string
    (query reauth)?: boolean
    => 200: *a141
    => 3XX: message
    => 400: *a116
    => 404: *a116
    => default: *a116
    operationId: '"getAuthSsoByProviderStart"'
  GET /v2/auth/verify: &a222
    is: function
    (credentials): unknown
    (query permission)?: &a143
      is: array | string
      "[]": *a142
      max: "200"
      min: "1"
    (query redirect)?: boolean
    (query role)?: *a143
    => 200:
      is: message
      text/plain: unknown
    => 400: *a116
    => default: *a116
    operationId: '"getAuthVerify"'
  PATCH /v2/admin/providers/{id}:
    is: function
    (body)?:
      is: message
      application/json:
        is: object
        .allowed_domains?: *a144
        .allowed_groups?: *a145
        .claims?: *a146
        .client_id?: *a124
        .client_secret?: *a147
        .create_users?: boolean
        .default_roles?: *a125
        .enabled?: boolean
        .group_roles?: *a148
        .issuer?: *a149
        .logout_at_provider?: boolean
        .max_age?: *a150
        .metadata_url?: *a147
        .metadata_xml?: *a151
        .mfa_values?: *a152
        .name?: *a118
        .scopes?: *a153
        .subject_attribute?: *a154
        .trust_email?: boolean
        .trust_mfa?: boolean
    (credentials): accessToken tenants:write | cookie tenants:write
    (path id): *a117
    => 200: *a155
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 404: *a116
    => 413: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"patchAdminProvidersById"'
  PATCH /v2/admin/roles/{id}: &a223
    is: function
    (body)?:
      is: message
      application/json:
        is: object
        .description?: &a164
          is: null | string
          max: "300"
        .permissions?: &a165
          is: array
          "[]": *a118
          max: "200"
    (credentials): accessToken roles:write | cookie roles:write
    (path id): *a117
    => 200: &a166
      is: message
      application/json:
        is: object
        .role: *a156
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 404: *a116
    => 413: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"patchAdminRolesById"'
  PATCH /v2/admin/tenants/{id}: &a224
    is: function
    (body): &a170
      is: message
      application/json:
        is: object
        .name: *a118
    (credentials): accessToken tenants:write | cookie tenants:write | personalKey tenants:write
    (path id): *a117
    => 200: *a157
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 404: *a116
    => 413: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"patchAdminTenantsById"'
  PATCH /v2/admin/tenants/{id}/auth/config: &a225
    is: function
    (body)?:
      is: message
      application/json:
        is: object
        .absolute_timeout?: &a158
          is: integer | null
          max: "315360000"
          min: "0"
        .access_token_ttl?: &a159
          is: integer | null
          max: "315360000"
          min: "1"
        .floors?: unknown
        .idle_timeout?: *a158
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
        .refresh_token_ttl?: *a159
        .require_mfa?: boolean | null
        .session_bind_ip?: boolean | null
        .session_bind_user_agent?: boolean | null
        .session_ttl?: *a159
        .sliding_tokens?: boolean | null
        .sources?: unknown
    (credentials): accessToken tenants:write | cookie tenants:write | personalKey tenants:write
    (path id): *a117
    => 200: *a160
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 404: *a116
    => 413: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"patchAdminTenantsByIdAuthConfig"'
  PATCH /v2/admin/users/{id}: &a226
    is: function
    (body)?:
      is: message
      application/json:
        is: object
        .active?: boolean
        .email?: &a171
          is: null | string
          max: "254"
          min: "1"
        .email_verified?: boolean
        .reason?: *a142
        .roles?: *a125
        .tenant_scope?: *a134
        .username?: *a117
    (credentials): accessToken users:write | cookie users:write
    (path id): *a117
    => 200: *a161
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 404: *a116
    => 413: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"patchAdminUsersById"'
  PATCH /v2/auth/preferences: &a227
    is: function
    (body)?:
      is: message
      application/json:
        is: object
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
        .user: *a162
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 413: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"patchAuthPreferences"'
  POST /v2/admin/keys: &a228
    is: function
    (body):
      is: message
      application/json:
        is: object
        .kind: '"agent" | "collector"'
        .name?: *a118
        .permissions?: *a125
        .prefix?: unknown
        .scope?: '"read" | "write"'
        .subject: *a117
        .tenant_id?: *a117
    (credentials): accessToken keys:write | cookie keys:write
    => 201: &a163
      is: message
      application/json:
        is: object
        .key: *a123
        .token: string
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 413: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"postAdminKeys"'
  POST /v2/admin/keys/{id}/rotate: &a229
    is: function
    (credentials): accessToken keys:write | cookie keys:write
    (path id): *a117
    => 201: *a163
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 404: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"postAdminKeysByIdRotate"'
  POST /v2/admin/providers:
    is: function
    (body):
      is: message
      application/json:
        is: object
        .allowed_domains?: *a144
        .allowed_groups?: *a145
        .claims?: *a146
        .client_id?: *a124
        .client_secret?: *a147
        .create_users?: boolean
        .default_roles?: *a125
        .enabled?: boolean
        .group_roles?: *a148
        .id: string
        .issuer?: *a149
        .logout_at_provider?: boolean
        .max_age?: *a150
        .metadata_url?: *a147
        .metadata_xml?: *a151
        .mfa_values?: *a152
        .name?: *a118
        .scopes?: *a153
        .subject_attribute?: *a154
        .tenant_id?: *a117
        .trust_email?: boolean
        .trust_mfa?: boolean
        .type: '"oidc" | "saml"'
    (credentials): accessToken tenants:write | cookie tenants:write
    => 201: *a155
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 413: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"postAdminProviders"'
  POST /v2/admin/providers/{id}/approve:
    is: function
    (credentials): accessToken tenants:write | cookie tenants:write
    (path id): *a117
    => 200: *a155
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 404: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"postAdminProvidersByIdApprove"'
  POST /v2/admin/providers/{id}/test:
    is: function
    (credentials): accessToken tenants:write | cookie tenants:write
    (path id): *a117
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
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 404: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"postAdminProvidersByIdTest"'
  POST /v2/admin/roles: &a230
    is: function
    (body):
      is: message
      application/json:
        is: object
        .description?: *a164
        .name: *a119
        .permissions: *a165
    (credentials): accessToken roles:write | cookie roles:write
    => 201: *a166
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 413: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"postAdminRoles"'
  POST /v2/admin/sessions/revoke: &a231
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
          .ip?: *a119
          .method?: *a167
          .q?: *a142
          .tenant_id?: &a168
            is: integer | string
            max: "9007199254740991"
            min: "-9007199254740991"
          .user_id?: *a168
        .ids?:
          is: array
          "[]": *a117
          max: "1000"
          min: "1"
        .keep_current?: boolean
        .reason?: *a142
    (credentials): accessToken sessions:revoke | cookie sessions:revoke | personalKey sessions:revoke
    => 200:
      is: message
      application/json:
        is: object
        .count: *a137
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 413: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"postAdminSessionsRevoke"'
  POST /v2/admin/signing-keys/rotate: &a232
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
        .signing_key: *a169
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 413: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"postAdminSigningKeysRotate"'
  POST /v2/admin/tenants: &a233
    is: function
    (body): *a170
    (credentials): accessToken tenants:write | cookie tenants:write | personalKey tenants:write
    => 201: *a157
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 413: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"postAdminTenants"'
  POST /v2/admin/users:
    is: function
    (body):
      is: message
      application/json:
        is: object
        .email?: *a171
        .email_verified?: boolean
        .must_change_password?: boolean
        .password?:
          is: null | string
          max: "2048"
        .roles?: *a125
        .tenant_id?: *a117
        .tenant_scope?: *a134
        .username: *a117
    (credentials): accessToken users:write | cookie users:write
    => 201:
      is: message
      application/json:
        is: object
        .password?: string
        .user: *a135
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 413: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"postAdminUsers"'
  POST /v2/admin/users/{id}/erase: &a234
    is: function
    (credentials): accessToken users:write | cookie users:write
    (path id): *a117
    => 204: message
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 404: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"postAdminUsersByIdErase"'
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
        .purpose: '"invite" | "reset" | "verify"'
    (credentials): accessToken users:write | cookie users:write
    (path id): *a117
    => 201:
      is: message
      application/json:
        is: object
        .link:
          is: object
          .expires_at: string
          .purpose: '"invite" | "reset" | "verify"'
          .token: string
          .url: string
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 404: *a116
    => 413: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"postAdminUsersByIdLinks"'
  POST /v2/admin/users/{id}/password-reset:
    is: function
    (credentials): accessToken users:write | cookie users:write
    (path id): *a117
    => 200:
      is: message
      application/json: *a172
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 404: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"postAdminUsersByIdPasswordReset"'
  POST /v2/auth/extend: &a235
    is: function
    (credentials): accessToken | cookie
    => 200:
      is: message
      application/json:
        is: object
        .session: *a173
    => 401: *a116
    => 403: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"postAuthExtend"'
  POST /v2/auth/factors/passkeys:
    is: function
    (body):
      is: message
      application/json:
        is: object
        .name?: *a118
        .passkey:
          is: object
          .id: &a174
            is: string
            max: "1364"
          .rawId: *a174
          .response:
            is: object
            .attestationObject:
              is: string
              max: "32768"
            .clientDataJSON: &a180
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
    => 201: &a176
      is: message
      application/json:
        is: object
        .factor: *a175
        .recovery_codes: *a13
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 413: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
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
              .alg: *a137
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
    => 401: *a116
    => 403: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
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
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 413: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"postAuthFactorsRecoveryCodes"'
  POST /v2/auth/factors/totp:
    is: function
    (body):
      is: message
      application/json:
        is: object
        .code: &a177
          is: string
          max: "100"
        .revoke_other_sessions?: boolean
    (credentials): accessToken | cookie
    => 201: *a176
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 413: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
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
    => 401: *a116
    => 403: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"postAuthFactorsTotpOptions"'
  POST /v2/auth/introspect: &a236
    is: function
    (body):
      is: message
      application/json: &a178
        is: object
        .token: &a185
          is: string
          max: "60000"
          min: "1"
        .token_type_hint?: *a177
      application/x-www-form-urlencoded: *a178
    (credentials): accessToken tokens:introspect | cookie tokens:introspect | personalKey tokens:introspect
    => 200:
      is: message
      application/json:
        is: object
        .active: false | true
        .aud?: string
        .client_id?: string
        .email?: string
        .exp?: *a137
        .iat?: *a137
        .iss?: string
        .jti?: string
        .key_id?: string
        .permissions?: *a2
        .roles?: *a2
        .scope?: string
        .session_id?: string
        .sub?: string
        .tenant_id?: string
        .tenant_scope?: *a134
        .token_type?: '"Bearer"'
        .username?: string
        .via?: '"personal_key" | "token"'
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 413: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"postAuthIntrospect"'
  POST /v2/auth/keys: &a237
    is: function
    (body):
      is: message
      application/json:
        is: object
        .expires_at: string
        .name: *a118
        .scope?: '"read" | "write"'
    (credentials): accessToken | cookie
    => 201: *a163
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 413: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"postAuthKeys"'
  POST /v2/auth/keys/{id}/rotate: &a238
    is: function
    (body)?:
      is: message
      application/json:
        is: object
        .expires_at?: string
    (credentials): accessToken | cookie
    (path id): *a117
    => 201: *a163
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 404: *a116
    => 413: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"postAuthKeysByIdRotate"'
  POST /v2/auth/links/inspect:
    is: function
    (body):
      is: message
      application/json:
        is: object
        .token: *a127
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
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 413: *a116
    => 426: *a116
    => 429: *a116
    => 503: *a116
    => default: *a116
    operationId: '"postAuthLinksInspect"'
  POST /v2/auth/links/redeem:
    is: function
    (body):
      is: message
      application/json:
        is: object
        .password?: &a179
          is: string
          max: "2048"
        .token: *a127
    (credentials): unknown
    => 204: message
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 413: *a116
    => 426: *a116
    => 429: *a116
    => 503: *a116
    => default: *a116
    operationId: '"postAuthLinksRedeem"'
  POST /v2/auth/login:
    is: function
    (body):
      is: message
      application/json:
        is: object
        .client_id?: *a118
        .device_name?: *a118
        .identifier:
          is: string
          max: "320"
        .mode?: '"cookie" | "token"'
        .password: *a179
        .tenant?: *a117
    (credentials): unknown
    => 200: &a181
      is: message
      application/json:
        is: object
        .access_token?: string
        .expires_in?: *a137
        .pending: '"mfa_enrollment" | "password_change" | null'
        .refresh_token?: string
        .session: *a173
        .token_type?: '"Bearer"'
        .user: *a162
        .warning?: string
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 413: *a116
    => 426: *a116
    => 429: *a116
    => 503: *a116
    => default: *a116
    operationId: '"postAuthLogin"'
  POST /v2/auth/login/mfa:
    is: function
    (body):
      is: message
      application/json:
        is: object
        .challenge: *a127
        .client_id?: *a118
        .code?: *a177
        .device_name?: *a118
        .mode?: '"cookie" | "token"'
        .passkey?: &a182
          is: object
          .id: *a174
          .rawId: *a174
          .response:
            is: object
            .authenticatorData: *a180
            .clientDataJSON: *a180
            .signature: *a180
            .userHandle?:
              is: null | string
              max: "100"
          .type: '"public-key"'
    (credentials): unknown
    => 200: *a181
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 413: *a116
    => 426: *a116
    => 429: *a116
    => 503: *a116
    => default: *a116
    operationId: '"postAuthLoginMfa"'
  POST /v2/auth/login/mfa/options:
    is: function
    (body):
      is: message
      application/json:
        is: object
        .challenge: *a127
    (credentials): unknown
    => 200: &a183
      is: message
      application/json:
        is: object
        .options:
          is: object
          .challenge: string
          .rpId?: string
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 413: *a116
    => 426: *a116
    => 429: *a116
    => 503: *a116
    => default: *a116
    operationId: '"postAuthLoginMfaOptions"'
  POST /v2/auth/login/passkey:
    is: function
    (body):
      is: message
      application/json:
        is: object
        .client_id?: *a118
        .device_name?: *a118
        .mode?: '"cookie" | "token"'
        .passkey: *a182
    (credentials): unknown
    => 200: *a181
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 413: *a116
    => 426: *a116
    => 429: *a116
    => 503: *a116
    => default: *a116
    operationId: '"postAuthLoginPasskey"'
  POST /v2/auth/login/passkey/options:
    is: function
    (credentials): unknown
    => 200: *a183
    => 401: *a116
    => 403: *a116
    => 426: *a116
    => 429: *a116
    => 503: *a116
    => default: *a116
    operationId: '"postAuthLoginPasskeyOptions"'
  POST /v2/auth/login/s3:
    is: function
    (body):
      is: message
      application/json:
        is: object
        .access_key: string
        .client_id?: *a118
        .device_name?: *a118
        .mode?: '"cookie" | "token"'
        .secret_key: *a124
    (credentials): unknown
    => 200: *a181
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 413: *a116
    => 426: *a116
    => 429: *a116
    => 503: *a116
    => default: *a116
    operationId: '"postAuthLoginS3"'
  POST /v2/auth/logout: &a239
    is: function
    (body)?:
      is: message
      application/json:
        is: object
        .refresh_token?: &a188
          is: string
          max: "2000"
    (credentials): unknown
    => 204: message
    => 400: *a116
    => 413: *a116
    => default: *a116
    operationId: '"postAuthLogout"'
  POST /v2/auth/reauthenticate:
    is: function
    (body):
      is: message
      application/json:
        is: object
        .code?: *a177
        .password?: *a179
    (credentials): accessToken | cookie
    => 200: &a184
      is: message
      application/json:
        is: object
        .access_token: string
        .expires_in: *a137
        .refresh_token: string
        .token_type: '"Bearer"'
    => 204: message
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 413: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"postAuthReauthenticate"'
  POST /v2/auth/reauthenticate/passkey:
    is: function
    (body):
      is: message
      application/json:
        is: object
        .passkey: *a182
    (credentials): accessToken | cookie
    => 200: *a184
    => 204: message
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 413: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"postAuthReauthenticatePasskey"'
  POST /v2/auth/reauthenticate/passkey/options:
    is: function
    (credentials): accessToken | cookie
    => 200: *a183
    => 401: *a116
    => 403: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"postAuthReauthenticatePasskeyOptions"'
  POST /v2/auth/reauthenticate/s3:
    is: function
    (body):
      is: message
      application/json:
        is: object
        .access_key: string
        .secret_key: *a124
    (credentials): accessToken | cookie
    => 200: *a184
    => 204: message
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 413: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"postAuthReauthenticateS3"'
  POST /v2/auth/refresh: &a240
    is: function
    (body):
      is: message
      application/json: &a186
        is: object
        .refresh_token: *a185
      application/x-www-form-urlencoded: *a186
    (credentials): unknown
    => 200: *a184
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 413: *a116
    => 426: *a116
    => 429: *a116
    => 503: *a116
    => default: *a116
    operationId: '"postAuthRefresh"'
  POST /v2/auth/setup:
    is: function
    (body):
      is: message
      application/json:
        is: object
        .client_id?: *a118
        .device_name?: *a118
        .email?:
          is: string
          max: "254"
          min: "1"
        .mode?: '"cookie" | "token"'
        .password: *a179
        .token: *a127
        .username: *a117
    (credentials): unknown
    => 200: *a181
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 413: *a116
    => 426: *a116
    => 429: *a116
    => 503: *a116
    => default: *a116
    operationId: '"postAuthSetup"'
  POST /v2/auth/sso/logout:
    is: function
    (credentials): unknown
    => 200:
      is: message
      application/json:
        is: object
        .redirect_url: null | string
    => default: *a116
    operationId: '"postAuthSsoLogout"'
  POST /v2/auth/sso/{provider}/callback:
    is: function
    (body)?:
      is: message
      application/json: &a187
        is: object
        .RelayState?: string
        .SAMLResponse?: string
        .resumed?: string
      application/x-www-form-urlencoded: *a187
    (credentials): unknown
    (path provider): *a117
    => 200: *a141
    => 3XX: message
    => 400: *a116
    => 404: *a116
    => 413: *a116
    => default: *a116
    operationId: '"postAuthSsoByProviderCallback"'
  POST /v2/auth/sso/{provider}/logout:
    is: function
    (body)?:
      is: message
      application/json: &a189
        is: object
        .RelayState?: *a188
        .SAMLRequest?:
          is: string
          max: "60000"
        .logout_token?:
          is: string
          max: "20000"
      application/x-www-form-urlencoded: *a189
    (credentials): unknown
    (path provider): *a117
    => 200:
      is: message
      text/html: unknown
      text/plain: unknown
    => 3XX: message
    => 400: *a116
    => 404: *a116
    => 413: *a116
    => default: *a116
    operationId: '"postAuthSsoByProviderLogout"'
  PUT /v2/admin/tenants/{id}/sso:
    is: function
    (body): *a190
    (credentials): accessToken tenants:write | cookie tenants:write
    (path id): *a117
    => 200: *a190
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 404: *a116
    => 413: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"putAdminTenantsByIdSso"'
  PUT /v2/auth/password:
    is: function
    (body):
      is: message
      application/json:
        is: object
        .current_password: *a179
        .new_password: *a179
    (credentials): accessToken | cookie
    => 200: *a181
    => 400: *a116
    => 401: *a116
    => 403: *a116
    => 413: *a116
    => 426: *a116
    => 503: *a116
    => default: *a116
    operationId: '"putAuthPassword"'
"routes with users: 'host'":
  DELETE /v2/admin/keys/{id}: *a191
  DELETE /v2/admin/keys/{id}/flags/{flag_id}: *a192
  DELETE /v2/admin/roles/{id}: *a193
  DELETE /v2/admin/sessions/{id}: *a194
  DELETE /v2/admin/signing-keys/{id}: *a195
  DELETE /v2/admin/tenants/{id}: *a196
  DELETE /v2/admin/users/{id}/sessions: *a197
  DELETE /v2/auth/keys/{id}: *a198
  DELETE /v2/auth/keys/{id}/flags/{flag_id}: *a199
  DELETE /v2/auth/sessions: *a200
  DELETE /v2/auth/sessions/{id}: *a201
  GET /.well-known/jwks.json: *a202
  GET /openapi.json: *a203
  GET /v2/admin/audit: *a204
  GET /v2/admin/audit/export: *a205
  GET /v2/admin/keys: *a206
  GET /v2/admin/keys/{id}: *a207
  GET /v2/admin/roles: *a208
  GET /v2/admin/sessions: *a209
  GET /v2/admin/signing-keys: *a210
  GET /v2/admin/tenants: *a211
  GET /v2/admin/tenants/{id}: *a212
  GET /v2/admin/tenants/{id}/auth/config: *a213
  GET /v2/admin/users: *a214
  GET /v2/admin/users/{id}: *a215
  GET /v2/admin/users/{id}/export: *a216
  GET /v2/auth/activity: *a217
  GET /v2/auth/export: *a218
  GET /v2/auth/keys: *a219
  GET /v2/auth/me: *a220
  GET /v2/auth/sessions: *a221
  GET /v2/auth/verify: *a222
  PATCH /v2/admin/roles/{id}: *a223
  PATCH /v2/admin/tenants/{id}: *a224
  PATCH /v2/admin/tenants/{id}/auth/config: *a225
  PATCH /v2/admin/users/{id}: *a226
  PATCH /v2/auth/preferences: *a227
  POST /v2/admin/keys: *a228
  POST /v2/admin/keys/{id}/rotate: *a229
  POST /v2/admin/roles: *a230
  POST /v2/admin/sessions/revoke: *a231
  POST /v2/admin/signing-keys/rotate: *a232
  POST /v2/admin/tenants: *a233
  POST /v2/admin/users/{id}/erase: *a234
  POST /v2/auth/extend: *a235
  POST /v2/auth/introspect: *a236
  POST /v2/auth/keys: *a237
  POST /v2/auth/keys/{id}/rotate: *a238
  POST /v2/auth/logout: *a239
  POST /v2/auth/refresh: *a240
