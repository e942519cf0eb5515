/** The form in which usernames, emails and tenant names are compared: the `*_key` columns hold it. */
export function foldName(name: string): string {
  return name.normalize('NFKC').trim().toLowerCase()
}
