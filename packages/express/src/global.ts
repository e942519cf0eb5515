import type { Auth } from '@hallpass/core'

// Opt-in, because other libraries declare `req.auth` too.
declare global {
  namespace Express {
    interface Request {
      auth: Auth | null
    }
  }
}
