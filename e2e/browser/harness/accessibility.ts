import { join } from 'node:path'
import { expect, type Page } from '@playwright/test'
import axe from 'axe-core'

export const phone = { width: 360, height: 740 }

const usualViews = [
  { label: 'phone', viewport: phone, colorScheme: 'dark' },
  { label: 'desktop', viewport: { width: 1280, height: 800 }, colorScheme: 'light' },
] as const

/**
 * Runs axe on what the page shows, by default on a dark phone and a light desktop, and checks that nothing sticks out
 * sideways. With SCREENSHOT_DIR set, it also saves each view there under `name`.
 */
export async function expectAccessible(page: Page, name = 'page', views = usualViews) {
  await expect(page.getByRole('status', { name: 'Loading' })).toHaveCount(0)
  if (await page.evaluate(() => !window.axe)) await page.evaluate(`${axe.source};null`)
  for (const { label, viewport, colorScheme } of views) {
    await page.setViewportSize(viewport)
    await page.emulateMedia({ colorScheme })
    const directory = process.env.SCREENSHOT_DIR
    if (directory) await page.screenshot({ path: join(directory, `${name}-${label}.png`), fullPage: true })

    // Describing only the violations saves most of axe's time.
    const violations = await page.evaluate(
      async () => (await window.axe.run({ resultTypes: ['violations'] })).violations,
    )
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
    )
    expect(found, `axe on ${name}, ${label}`).toEqual([])

    const tooWide = await page.evaluate(() =>
      [document.documentElement, ...document.querySelectorAll('dialog[open], .table-frame')]
        .filter((element) => element.scrollWidth > element.clientWidth)
        .map((element) => element.className || element.tagName),
    )
    expect(tooWide, `sideways scrolling on ${name}, ${label}`).toEqual([])
  }
}
