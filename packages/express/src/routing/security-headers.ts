import type { RequestHandler } from 'express'
import helmet from 'helmet'

/** For our own routes and pages only. `images` are further sources of images. */
export const securityHeadersWith = (...images: string[]): RequestHandler =>
  helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: ["'self'"],
        imgSrc: new Set(["'self'", 'data:', ...images]),
        objectSrc: ["'none'"],
        baseUri: ["'self'"],
        formAction: ["'self'"],
        frameAncestors: ["'none'"],
      },
    },
    referrerPolicy: { policy: 'same-origin' },
    xFrameOptions: { action: 'deny' },
    // These two would bind the host's whole site, which is not ours to decide.
    strictTransportSecurity: false,
    originAgentCluster: false,
  })

export const securityHeaders = securityHeadersWith()
