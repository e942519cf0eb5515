type Value = string | number | { [key: string]: Value }

/** The MaxMind DB format's strings (under 29 bytes), 32-bit integers and maps. */
function encode(value: Value): Buffer {
  if (typeof value === 'number') return Buffer.from([0xc4, 0, 0, value >> 8, value & 255])
  if (typeof value === 'string') return Buffer.from([0x40 | Buffer.byteLength(value), ...Buffer.from(value)])
  const entries = Object.entries(value)
  return Buffer.concat([Buffer.from([0xe0 | entries.length]), ...entries.flat().map(encode)])
}

export const cityRecord = (city: string, country: string) => ({
  city: { names: { en: city } },
  country: { names: { en: country } },
})

/** An IPv4 file with one record, for the network that begins with these bytes. */
export function mmdb(network: number[], record: Value): Buffer {
  const bits = network.flatMap((byte) => [7, 6, 5, 4, 3, 2, 1, 0].map((shift) => (byte >> shift) & 1))
  const nodes = bits.length
  const tree = Buffer.alloc(nodes * 6)
  bits.forEach((bit, node) => {
    tree.writeUIntBE(node + 1 < nodes ? node + 1 : nodes + 16, node * 6 + bit * 3, 3)
    tree.writeUIntBE(nodes, node * 6 + (1 - bit) * 3, 3)
  })
  const metadata = { node_count: nodes, record_size: 24, ip_version: 4, binary_format_major_version: 2 }
  const marker = Buffer.from('\xab\xcd\xefMaxMind.com', 'latin1')
  return Buffer.concat([tree, Buffer.alloc(16), encode(record), marker, encode(metadata)])
}
