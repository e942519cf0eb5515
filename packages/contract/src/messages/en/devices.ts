export default {
  'devices.browserOnSystem': '{browser} on {os}',
} as const
