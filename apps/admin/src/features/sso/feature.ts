import { LogIn } from 'lucide-react'
import { createElement } from 'react'
import { client } from '../../shell/api.ts'
import { type Feature, lazily, type StepProps } from '../../shell/feature.ts'
import type { Viewer } from '../../shell/viewer.ts'
import { t } from '../../ui/language.ts'

const hasAccounts = (viewer: Viewer) => viewer.config.users === 'builtin'

const S3SignIn = lazily(() => import('./s3-forms.tsx'), 'S3SignIn')
const ConfirmWithS3 = lazily(() => import('./s3-forms.tsx'), 'ConfirmWithS3')
const ConfirmAtProvider = lazily(() => import('./provider-buttons.tsx'), 'ConfirmAtProvider')

export default {
  pages: [
    {
      path: '/admin/providers',
      permission: 'tenants:read',
      when: hasAccounts,
      nav: { label: 'nav.sso', icon: LogIn, group: 'settings', order: 60 },
      component: lazily(() => import('./providers-page.tsx'), 'ProvidersPage'),
    },
    {
      path: '/admin/providers/:id',
      permission: 'tenants:read',
      when: hasAccounts,
      component: lazily(() => import('./provider-page.tsx'), 'ProviderPage'),
    },
  ],
  signInButtons: [{ order: 1, component: lazily(() => import('./provider-buttons.tsx'), 'ProviderButtons') }],

  async signInTabs() {
    const { s3 } = await client.call('GET /v2/auth/sso')
    return s3 === 'off' ? [] : [{ label: t('s3.tab'), order: s3 === 'first' ? 40 : 60, component: S3SignIn }]
  },

  async reauthenticationTabs() {
    const { providers, s3 } = await client.call('GET /v2/auth/sso/identities')
    const component = (props: StepProps) => createElement(ConfirmAtProvider, { ...props, providers })
    return [
      ...(providers.length > 0 ? [{ label: t('sso.tab'), order: 10, component }] : []),
      ...(s3 ? [{ label: t('s3.tab'), order: 20, component: ConfirmWithS3 }] : []),
    ]
  },

  async signOut() {
    const { redirect_url } = await client.call('POST /v2/auth/sso/logout')
    // The session has ended. This tells the other tabs.
    await client.logout()
    return redirect_url
  },
} satisfies Feature
