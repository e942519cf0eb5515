# Settings for `hallpass serve`. As it stands this file sets nothing: remove the "# " before what you need.
# The values are the defaults, or examples where there is none. The environment and .env win over this
# file, and ${NAME} takes a value from them. docs/settings.md explains each key.

server:
  # host: 127.0.0.1
  # port: 3000
  # public_url: https://auth.example.com
  # trust_proxy: false
  # trusted_origins: [https://app.example.com]
  # require_tls: true
  # tls_cert_file: /etc/hallpass/fullchain.pem
  # tls_key_file: /etc/hallpass/privkey.pem
  # geoip_file: /var/lib/GeoIP/GeoLite2-City.mmdb
  # shutdown_timeout: 8s

database:
  # url: postgres://hallpass@db.example.com/hallpass
  # data_dir: .hallpass
  # lease_ms: 100

admin:
  # username: admin
  # password: ${ADMIN_PASS}
  # reset: ${ADMIN_RESET}

auth:
  # secret_key: ${JWT_SECRET}
  # secret_key_previous: ${JWT_SECRET_PREVIOUS}
  # encryption_key: ${ENCRYPTION_KEY}
  # encryption_key_previous: ${ENCRYPTION_KEY_PREVIOUS}

  # session_ttl_hours: 24
  # access_token_ttl: 15m
  # refresh_token_ttl: 30d
  # refresh_grace: 10s
  # sliding_tokens: false
  # idle_timeout: 0
  # absolute_timeout: 90d
  # max_sessions: 0
  # session_bind_ip: false
  # session_bind_user_agent: false
  # session_bind_device: off
  # device_proof_ttl: 10m
  # cookie_rotation: 0
  # cookie_rotation_grace: 30s
  # require_mfa: false
  # reauth_to_revoke: false

  # mode: local
  # find_tenant: false
  # login_max_attempts: 10
  # login_window_seconds: 300
  # login_address_max_attempts: 30
  # login_address_per_minute: 10
  # password_context_words: [examplecorp, payroll]
  # temporary_password_ttl: 24h
  # reauth_rotate: false
  # reauth_full: false
  # totp_window: 1
  # login_url: https://app.example.com/login
  # reauth_url: https://app.example.com/confirm
  # personal_keys: true
  # impersonation: false
  # roles:
  #   support: [sessions:read, sessions:revoke, users:read]

cookie:
  # secure: true
  # name: hallpass
  # same_site: strict
  # domain: example.com
  # previous_domain: example.com
  # partitioned: false

tokens:
  # algorithm: EdDSA
  # issuer: https://auth.example.com
  # audience: https://api.example.com
  # private_key: ${TOKEN_PRIVATE_KEY}
  # private_key_previous: ${TOKEN_PRIVATE_KEY_PREVIOUS}

providers:
  # - id: company
  #   type: oidc
  #   name: Company account
  #   issuer: https://id.example.com/realms/company
  #   client_id: hallpass
  #   client_secret: ${COMPANY_CLIENT_SECRET}
  #   create_users: true
  #   allowed_domains: [example.com]
  #   group_roles:
  #     - { group: platform, roles: [admin] }

s3:
  # login: false
  # endpoint: https://s3.example.com
  # region: us-east-1
  # allowed_keys: [EXAMPLEACCESSKEY]

webhooks:
  # - url: https://app.example.com/hooks/hallpass
  #   secret: ${WEBHOOK_SECRET}
  #   events: [session.revoke, user.block]

mail:
  # url: smtps://hallpass:${SMTP_PASSWORD}@mail.example.com
  # from: Example <no-reply@example.com>
  # disable: [new_device]

brand:
  # name: Acme
  # logo: https://app.example.com/logo.png
  # color: "#0b7a70"
  # home_url: https://app.example.com

locales:
  # - en
  # - de

messages:
  # en:
  #   signIn.title: Welcome back

sign_up:
  # enabled: false
  # domains: [example.com]
  # tenant: default
  # roles: [user]

retention:
  # sessions: 90d
  # audit: 365d

log:
  # level: info
  # format: json
  # requests: false

metrics:
  # token: ${METRICS_TOKEN}
  # port: 9464
  # host: 127.0.0.1
