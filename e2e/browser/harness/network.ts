import type { Page, Route } from '@playwright/test'

/** Holds back the next request to `url` that is not a read, until the function that this gives is called. */
export async function holdWrite(page: Page, url: string) {
  let release: (answer: (route: Route) => Promise<void>) => void = () => {}
  const released = new Promise<Parameters<typeof release>[0]>((resolve) => {
    release = resolve
  })
  let taken = false
  await page.route(url, async (route) => {
    if (taken || route.request().method() === 'GET') return route.fallback()
    taken = true
    await (await released)(route)
  })
  return (answer = (route: Route) => route.continue()) => release(answer)
}

/** The server carries the request out, and the browser never hears of it. */
export async function loseAnswer(route: Route) {
  await route.fetch()
  await route.abort()
}
