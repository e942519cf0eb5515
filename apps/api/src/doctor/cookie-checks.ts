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
      // Advice and no warning, so that `--strict` passes a deployment that has chosen otherwise.
      return {
        ...ok(
          `In ${counted(unprotectedTenants, 'tenant')}, a copied cookie can work until its session ends.`,
        ),
        fix: 'Once every node is upgraded, turn on "Protect against stolen cookies" in General settings, or set SESSION_BIND_DEVICE=when_available and COOKIE_ROTATION=10m.',
      }
    },
  },
]
