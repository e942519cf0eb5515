import { objectIn, written } from '../values.ts'
import type { ExportRow, Source } from './source.ts'

/** `manage.py dumpdata`, of the user model or of everything. A CSV of `auth_user` has the usual columns. */
export const django: Source = {
  name: 'Django',
  recognises: (has) => has('model') && has('fields'),
  gather(rows) {
    const records = rows.map((row) => ({
      row,
      model: written(row.get('model')),
      pk: written(row.get('pk')),
      fields: objectIn(row.get('fields')),
    }))
    const users = new Map<string, ExportRow>()
    for (const { row, model, pk, fields } of records) {
      row.fields = Object.entries(fields)
      if ('password' in fields && ('last_login' in fields || /user$/.test(model))) {
        // With `--natural-foreign`, other records name a user as `["ada"]`.
        users.set(pk, row).set(written([fields.username ?? fields.email]), row)
      } else row.skipped = 'other_records'
    }
    for (const { row, model, fields } of records) {
      const owner = row.skipped && fields.user !== undefined ? users.get(written(fields.user)) : undefined
      if (/^otp_|^mfa\./.test(model)) owner?.leftBehind.add('second_factors')
      if (/socialaccount$|usersocialauth$/.test(model)) owner?.leftBehind.add('linked_sign_ins')
      // Apps keep a ban beside the user, so these are searched as the user's own columns are.
      if (/profile$|[.r]ban$|suspension$/.test(model)) owner?.fields.push([model, fields])
    }
    return rows
  },
}
