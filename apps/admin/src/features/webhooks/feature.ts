import { Webhook } from 'lucide-react'
import { type Feature, lazily } from '../../shell/feature.ts'
import type { Viewer } from '../../shell/viewer.ts'

const when = (viewer: Viewer) => viewer.can('webhooks:read')

export default {
  pages: [
    {
      path: '/admin/webhooks',
      when,
      nav: { label: 'nav.webhooks', icon: Webhook, group: 'settings', order: 65 },
      component: lazily(() => import('./webhooks-page.tsx'), 'WebhooksPage'),
    },
    {
      path: '/admin/webhooks/:id',
      when,
      component: lazily(() => import('./webhook-page.tsx'), 'WebhookPage'),
    },
  ],
} satisfies Feature
