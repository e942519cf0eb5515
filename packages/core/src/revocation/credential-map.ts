import { hash } from 'node:crypto'
import { LRUCache } from 'lru-cache'
import { ownCopy } from '../base/shared-text.ts'

const mostBytes = 88_000_000
const mostRecentBytes = 5_000_000
/** Measured: a string's header, and a place in each of two maps. */
const recentEntryBytes = 130
const recentMs = 60_000

/** An access token is as large as all the rest of its entry, and a heap dump should not be full of them. */
const digestOf = (credential: string) => hash('sha256', credential, 'binary')

/**
 * A bounded map from whole credentials, which it holds as their SHA-256. Hashing is the dearest step of a hit,
 * so those that are in use are also indexed in the clear, for a minute at most.
 */
export class CredentialMap<Entry extends object> {
  private readonly byDigest: LRUCache<string, Entry>
  /**
   * A `Map` compares a guess only with the keys that a seeded hash of the whole guess selects. A client cannot
   * choose those, so it cannot find a credential a character at a time by timing the comparison.
   */
  private readonly recent = new Map<string, Entry>()
  private readonly recentKeys = new Map<Entry, string>()
  private recentBytes = 0

  constructor(bytesOf: (entry: Entry) => number) {
    this.byDigest = new LRUCache({
      maxSize: mostBytes,
      sizeCalculation: bytesOf,
      // However an entry leaves, so that the index never has what the map has not.
      dispose: (entry) => this.forget(entry),
    })
  }

  get size(): number {
    return this.byDigest.size
  }

  get(credential: string): Entry | undefined {
    const recent = this.recent.get(credential)
    if (recent !== undefined) return recent
    const entry = this.byDigest.get(digestOf(credential))
    if (entry !== undefined) this.index(credential, entry)
    return entry
  }

  set(credential: string, entry: Entry): void {
    this.byDigest.set(digestOf(credential), entry)
  }

  delete(credential: string): void {
    this.byDigest.delete(digestOf(credential))
  }

  clear(): void {
    this.byDigest.clear()
  }

  /** A full index takes no more until it is emptied, since turning it over would cost more than hashing. */
  private index(credential: string, entry: Entry): void {
    const bytes = this.recentBytes + recentEntryBytes + credential.length
    if (bytes > mostRecentBytes || this.recentKeys.has(entry)) return
    if (this.recentBytes === 0) setTimeout(() => this.forgetAll(), recentMs).unref()
    this.recentBytes = bytes
    const key = ownCopy(credential)
    this.recent.set(key, entry)
    this.recentKeys.set(entry, key)
  }

  private forget(entry: Entry): void {
    const key = this.recentKeys.get(entry)
    if (key === undefined) return
    this.recent.delete(key)
    this.recentKeys.delete(entry)
  }

  private forgetAll(): void {
    this.recent.clear()
    this.recentKeys.clear()
    this.recentBytes = 0
  }
}
