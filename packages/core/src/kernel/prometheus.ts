import type { Kernel } from './kernel.ts'

type Sample = readonly [suffix: string, value: number]

const numberText = (value: number) => (value === Number.POSITIVE_INFINITY ? '+Inf' : String(value))

function family(name: string, type: string, help: string, samples: Sample[]): string {
  const lines = samples.map(([suffix, value]) => `hallpass_${name}${suffix} ${numberText(value)}\n`)
  return `# HELP hallpass_${name} ${help}\n# TYPE hallpass_${name} ${type}\n${lines.join('')}`
}

/** Written here and not by prom-client, whose histogram would have to be loaded before the first revocation. */
export function prometheusText({
  metrics,
  lease,
  clock,
}: Pick<Kernel, 'metrics' | 'lease' | 'clock'>): string {
  const counter = (name: string, help: string, value: number) =>
    family(`${name}_total`, 'counter', help, [['', value]])
  return [
    counter('cache_hits', 'Credentials found in memory', metrics.cacheHits),
    counter('cache_misses', 'Credentials that were not in memory', metrics.cacheMisses),
    counter('cache_flushes', 'Times that the whole cache was dropped', metrics.flushes),
    counter('syncs', 'Reads of the change log', metrics.syncs),
    counter('sync_failures', 'Reads of the change log that failed', metrics.failedSyncs),
    family(
      'refusals_total',
      'counter',
      'Requests that were refused, by error code',
      [...metrics.refusals].map(([code, count]) => [`{code="${code}"}`, count]),
    ),
    family(
      'deliveries_total',
      'counter',
      'Attempts to deliver an event to a listener, a webhook or by mail',
      [...metrics.deliveries].map(([labels, count]) => [`{${labels}}`, count]),
    ),
    family(
      'delivery_backlog',
      'gauge',
      'Events that wait for a first attempt or another',
      ['listener', 'webhook', 'mail'].map((kind) => [`{kind="${kind}"}`, metrics.backlog.get(kind) ?? 0]),
    ),
    family('sync_age_seconds', 'gauge', 'Time since the last successful sync started', [
      ['', (clock() - lease.syncedAt) / 1000],
    ]),
    family(
      'revoke_duration_seconds',
      'histogram',
      'Time from the start of a change of access until it took effect on every node',
      [
        ...metrics.revocations.map(
          ({ bound, count }): Sample => [`_bucket{le="${numberText(bound)}"}`, count],
        ),
        ['_sum', metrics.revocationSeconds],
        ['_count', metrics.revocations.at(-1)?.count ?? 0],
      ],
    ),
  ].join('\n')
}
