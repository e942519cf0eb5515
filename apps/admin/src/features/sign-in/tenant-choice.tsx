import { useState } from 'react'
import { useSearchParams } from 'react-router'
import { useConfig } from '../../shell/config.ts'
import { lastTenant } from '../../shell/last-tenant.ts'
import { Button } from '../../ui/button.tsx'
import { FormDialog } from '../../ui/dialog.tsx'
import { Field } from '../../ui/field.tsx'
import { t } from '../../ui/language.ts'

/** The tenant that the address names, or else the one last used here. Undefined stands for the default one. */
export function useTenant(): string | undefined {
  const { several_tenants } = useConfig()
  const [params] = useSearchParams()
  return (params.get('tenant') ?? (several_tenants ? lastTenant() : '')) || undefined
}

export function TenantChoice() {
  const { several_tenants } = useConfig()
  const tenant = useTenant()
  const [params, setParams] = useSearchParams()
  const [open, setOpen] = useState(false)
  if (!several_tenants && !tenant) return null
  return (
    <>
      <Button variant="ghost" size="small" onClick={() => setOpen(true)}>
        <span className="truncate">{tenant ? t('tenant.chosen', { tenant }) : t('tenant.choose')}</span>
      </Button>
      {open && (
        <FormDialog
          title={t('tenant.choose')}
          submitLabel={t('common.continue')}
          onClose={() => setOpen(false)}
          onSubmit={(form) =>
            setParams(
              { ...Object.fromEntries(params), tenant: form.text('tenant').trim() },
              { replace: true },
            )
          }
        >
          <Field
            label={t('tenant.name')}
            name="tenant"
            hint={t('tenant.hint')}
            defaultValue={tenant}
            maxLength={255}
          />
        </FormDialog>
      )}
    </>
  )
}
