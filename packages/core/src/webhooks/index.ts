export { listDeliveries, replayDelivery, testWebhook } from './deliveries.ts'
export { createWebhook, deleteWebhook, rotateWebhookSecret, updateWebhook } from './manage.ts'
export { getWebhook, listWebhooks, webhookJson } from './table.ts'
