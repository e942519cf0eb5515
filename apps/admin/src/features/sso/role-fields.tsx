import type { ProviderChanges, ProviderJson } from '@hallpass/contract'
import { Plus, X } from 'lucide-react'
import { useState } from 'react'
import { Button } from '../../ui/button.tsx'
import { Checkbox, Field, FieldGroup, Select } from '../../ui/field.tsx'
import type { FormValues } from '../../ui/form.tsx'
import { useRoleNames } from '../users/role-names.ts'

const rowsOf = ({ group_roles }: ProviderJson) =>
  group_roles
    .flatMap(({ group, roles }) => roles.map((role) => ({ group, role })))
    .map((row, key) => ({ ...row, key }))

export function RoleFields({ provider }: { provider: ProviderJson }) {
  const [rows, setRows] = useState(() => rowsOf(provider))
  // A role that is mapped but not on offer is still listed, or saving would take it away.
  const roles = [...new Set([...useRoleNames(), ...provider.default_roles, ...rows.map((row) => row.role)])]
  const addRow = () => setRows([...rows, { group: '', role: 'user', key: (rows.at(-1)?.key ?? 0) + 1 }])
  return (
    <>
      <FieldGroup label="Everyone gets">
        <div className="toolbar">
          {roles.map((role) => (
            <Checkbox
              key={role}
              label={role}
              name="default_roles"
              value={role}
              defaultChecked={provider.default_roles.includes(role)}
            />
          ))}
        </div>
      </FieldGroup>
      {rows.map((row, index) => (
        <div key={row.key} className="group-rule">
          <Field label="Group" name="group" defaultValue={row.group} required />
          <Select label="Role" name="role" defaultValue={row.role}>
            {roles.map((role) => (
              <option key={role}>{role}</option>
            ))}
          </Select>
          <Button
            variant="ghost"
            icon={X}
            aria-label={`Remove rule ${index + 1}`}
            onClick={() => setRows(rows.filter((other) => other !== row))}
          />
        </div>
      ))}
      <div>
        <Button size="small" icon={Plus} onClick={addRow}>
          Map a group to a role
        </Button>
      </div>
    </>
  )
}

type Rules = ProviderJson['group_roles']

/** One rule for each group and role, as the form has them. */
export const splitRules = (rules: Rules): Rules =>
  rules.flatMap(({ group, roles }) => roles.map((role) => ({ group, roles: [role] })))

export const joinRules = (rules: Rules): Rules =>
  [...new Set(rules.map((rule) => rule.group))].map((group) => ({
    group,
    roles: rules.filter((rule) => rule.group === group).flatMap((rule) => rule.roles),
  }))

export function readRoles(form: FormValues): ProviderChanges {
  const roles = form.list('role')
  const group_roles = form.list('group').map((group, row) => ({ group, roles: roles.slice(row, row + 1) }))
  return { default_roles: form.list('default_roles'), group_roles }
}
