import { writeFileSync } from 'node:fs'
import { pages, render } from './pages.ts'

for (const [page, tables] of Object.entries(pages)) {
  const { file, current, fresh } = render(page, tables)
  if (fresh === current) continue
  writeFileSync(file, fresh)
  console.log(`Wrote ${page}`)
}
