// The ESM build imports this first, as a file of its own. In an ESM bundle esbuild replaces `require` with a
// function that throws, so pg would fail to load before any other code of ours could say why.
try {
  if (typeof require === 'function') require('node:os')
} catch {
  throw new Error(
    "Hallpass reads files from its own package, so keep it out of your app's bundle. With esbuild, pass --external:hallpass.",
  )
}
