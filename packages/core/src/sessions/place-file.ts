import { readFile, stat } from 'node:fs/promises'
import { isIPv6 } from 'node:net'
import type { Logger } from '../base/logger.ts'

type Lookup = (ip: string) => string | null

const field = (value: unknown, name: string): unknown => Reflect.get(Object(value), name)

/** MaxMind's and DB-IP's files have `city.names.en`. Others have the name itself. */
function nameIn(record: unknown, part: string): string | undefined {
  const value = field(record, `${part}_name`) ?? field(record, part)
  const name = typeof value === 'string' ? value : field(field(value, 'names'), 'en')
  return typeof name === 'string' ? name : undefined
}

async function open(path: string): Promise<Lookup> {
  const [{ Reader }, bytes] = await Promise.all([import('mmdb-lib'), readFile(path)])
  const reader = new Reader(bytes)
  if (reader.metadata.searchTreeSize > bytes.length) throw new Error('the file is incomplete')
  return (ip) => {
    // The reader would take its first 32 bits for an IPv4 address.
    if (reader.metadata.ipVersion === 4 && isIPv6(ip)) return null
    const record = reader.get(ip)
    return [nameIn(record, 'city'), nameIn(record, 'country')].filter(Boolean).join(', ')
  }
}

/** An MMDB file, read at first use and again when it changes. The last good one outlasts a bad or missing one. */
export class PlaceFile {
  lookUp: Lookup = () => null
  private version: string | undefined
  private checking: Promise<void> | undefined

  constructor(
    private readonly path: string,
    private readonly logger: Logger,
  ) {}

  refresh(): Promise<void> {
    this.checking ??= this.check().finally(() => {
      this.checking = undefined
    })
    return this.checking
  }

  private async check(): Promise<void> {
    const version = await stat(this.path).then(
      ({ ino, size, ctimeMs }) => `${ino} ${size} ${ctimeMs}`,
      () => 'missing',
    )
    if (version === this.version) return
    this.version = version
    try {
      this.lookUp = await open(this.path)
    } catch (err) {
      this.logger.warn({ err, path: this.path }, 'Could not read the MMDB file of places')
    }
  }
}
