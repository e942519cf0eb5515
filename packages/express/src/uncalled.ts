/** `app.use(auth.middleware)` has Express pass a request where the options go, and would never call `next`. */
export function assertCalled(options: unknown, callName: string): void {
  if (typeof options !== 'object' || options === null || !('headers' in options && 'method' in options))
    return
  throw new TypeError(
    `auth.${callName} was passed to Express without being called. Write auth.${callName}().`,
  )
}
