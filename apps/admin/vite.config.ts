import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import react from '@vitejs/plugin-react'
import { defineConfig, type Plugin } from 'vite'

/** The router serves these copies, so the pages are small on the wire behind any proxy. */
const gzipCopies: Plugin = {
  name: 'gzip-copies',
  writeBundle({ dir = '' }, bundle) {
    for (const [name, file] of Object.entries(bundle)) {
      if (!/\.(js|css)$/.test(name)) continue
      const content = file.type === 'chunk' ? file.code : file.source
      writeFileSync(join(dir, `${name}.gz`), gzipSync(content, { level: 9 }))
    }
  },
}

export default defineConfig({
  // The mount path is known only when a page is served: the server adds a <base> that these URLs follow.
  base: './',
  plugins: [react(), gzipCopies],
  build: {
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
  },
})
