'use client'

export { DeviceList, type DeviceListProps } from './react/device-list.tsx'
export { ImpersonationBanner, type ImpersonationBannerProps } from './react/impersonation-banner.tsx'
export { type Auth, HallpassProvider, type HallpassProviderProps, useAuth } from './react/provider.tsx'
export { type Sessions, useSessions } from './react/use-sessions.ts'
