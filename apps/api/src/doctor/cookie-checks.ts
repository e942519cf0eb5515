import { counted } from '../text/terminal.ts'
import { type Check, needsSchema, ok } from './check.ts'

export const cookieChecks: Check[] = [
  {
    number: 16,
    name: 'Stolen cookies',
    run({ installation }) {
      if (!installation) return needsSchema
      const { unprotectedTenants } = installation
      if (unprotectedTenants === 0) return ok('Every tenant protects its sessions against a copied cookie.')
      const settings = installation.library
        ? "the option policy: { sessionBindDevice: 'when_available', cookieRotation: 600 }"
        : 'SESSION_BIND_DEVICE=when_available and COOKIE_ROTATION=10m'
      // Advice and no warning, so that `--strict` passes a deployment that has chosen otherwise.
      return {
        ...ok(
          `In ${counted(unprotectedTenants, 'tenant')}, a copied cookie can work until its session ends.`,
        ),
        fix: `Turn on "Protect against stolen cookies" in General settings, or set ${settings}. Upgrade any node on 0.1.0 first.`,
      }
    },
  },
]
