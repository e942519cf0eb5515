/** `count(2, 'session')` is "2 sessions". */
export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`
}

/** A host's user may have no more than an id. */
export function nameOf(user: { id: string; username: string | null; email?: string | null }): string {
  return user.username ?? user.email ?? user.id
}

/** "ada, bo, cy and 4 more". */
export function firstFew(names: string[], most = 5): string {
  const all = [...new Set(names)]
  const rest = all.length > most ? [`${all.length - most} more`] : []
  return new Intl.ListFormat('en').format([...all.slice(0, most), ...rest])
}

/** Rewords a schema's "Too big: expected number to be <=300". `spell` gives the limit in the field's own unit. */
export function plainProblem(message: string, spell = (limit: number) => limit.toLocaleString('en')): string {
  if (/expected int\b.*received number/.test(message)) return 'Must be a whole number'
  const [, sign, limit, unit = ''] = /expected \w+ to (?:be|have) ([<>])=(\d+)( \w+)?/.exec(message) ?? []
  if (!sign) return message.charAt(0).toUpperCase() + message.slice(1)
  return `Must ${unit ? 'have' : 'be'} at ${sign === '<' ? 'most' : 'least'} ${spell(Number(limit))}${unit}`
}
