import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { repositoryRoot } from '@hallpass/test-support/bundle'
import { type Child, startChild } from '@hallpass/test-support/child'
import { findProgram } from '@hallpass/test-support/prerequisites'

interface Layout {
  /** Holds cert.pem and key.pem. */
  directory: string
  port: number
  hallpassPort: number
  servicePort: number
}

/** The block that docs/forward-auth.md prints, with this run's addresses in place of its own. */
function printedConfig(language: string, { directory, port, hallpassPort, servicePort }: Layout): string {
  const page = readFileSync(join(repositoryRoot, 'docs/forward-auth.md'), 'utf8')
  const [, block] = page.match(new RegExp(`\`\`\`${language}\n(.*?)\n\`\`\``, 's'))
  const ours = {
    'listen 443': `listen 127.0.0.1:${port}`,
    '127.0.0.1:3000': `127.0.0.1:${hallpassPort}`,
    '127.0.0.1:8080': `127.0.0.1:${servicePort}`,
    'app.example.com:443': `127.0.0.1:${port}`,
    'app.example.com': '127.0.0.1',
    '/etc/ssl/app': directory,
  }
  return block.replace(new RegExp(Object.keys(ours).join('|'), 'g'), (printed) => ours[printed])
}

function startNginx(program: string, layout: Layout): Child {
  const { directory } = layout
  const temporaryPaths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
    .map((kind) => `${kind}_temp_path ${directory}/${kind};`)
    .join('\n')
  writeFileSync(
    join(directory, 'nginx.conf'),
    `daemon off; master_process off; pid ${directory}/nginx.pid; error_log stderr;
     events {}
     http { access_log off; ${temporaryPaths}\n${printedConfig('nginx', layout)} }`,
  )
  return startChild(program, ['-e', 'stderr', '-p', directory, '-c', 'nginx.conf'])
}

function startCaddy(program: string, layout: Layout, edit = (config: string) => config): Child {
  const { directory } = layout
  const file = join(directory, 'Caddyfile')
  const options = ['admin off', 'auto_https disable_redirects', 'default_bind 127.0.0.1', 'ocsp_stapling off']
  writeFileSync(file, `{\n${options.join('\n')}\n}\n${edit(printedConfig('caddyfile', layout))}`)
  return startChild(program, ['run', '--config', file], {
    env: { HOME: directory, XDG_CONFIG_HOME: directory, XDG_DATA_HOME: directory },
  })
}

function startTraefik(program: string, layout: Layout): Child {
  const file = join(layout.directory, 'dynamic.yaml')
  writeFileSync(file, printedConfig('yaml', layout))
  return startChild(program, [
    `--entryPoints.websecure.address=127.0.0.1:${layout.port}`,
    `--providers.file.filename=${file}`,
    '--global.checkNewVersion=false',
    '--global.sendAnonymousUsage=false',
  ])
}

const caddy = findProgram('caddy', 'apt install caddy')

export const proxies = [
  {
    name: 'nginx',
    program: findProgram('nginx', 'apt install nginx-light'),
    start: startNginx,
    whenDown: 503,
  },
  { name: 'Caddy', program: caddy, start: startCaddy, whenDown: 502 },
  {
    name: 'Caddy with no query of its own',
    program: caddy,
    start: (program: string, layout: Layout) =>
      startCaddy(program, layout, (config) => config.replace('?redirect=true', '')),
    whenDown: 502,
    redirects: false,
  },
  // CI has no Traefik. To include it: TRAEFIK_PATH=$(which traefik) npm test -- e2e/forward-auth
  ...(process.env.TRAEFIK_PATH
    ? [{ name: 'Traefik', program: process.env.TRAEFIK_PATH, start: startTraefik, whenDown: 500 }]
    : []),
]
