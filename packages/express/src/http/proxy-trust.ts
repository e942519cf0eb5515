import { EventEmitter } from 'node:events'
import type { IncomingMessage } from 'node:http'
import { ownCopy } from '@hallpass/core'
import type { Trust } from './connection.ts'

interface App {
  settings?: { 'trust proxy'?: unknown; 'trust proxy fn'?: Trust }
}

const trustNobody: Trust = () => false
const mostAddresses = 1000
const remembered = new WeakMap<Trust, Trust>()

/** Express parses an address each time that it is asked, which takes longer than all the rest of our check. */
function remembering(trust: Trust): Trust {
  const answers = new Map<string | undefined, boolean>()
  const quick: Trust = (address, hop) => {
    const known = answers.get(address)
    if (known !== undefined) return known
    const answer = trust(address, hop)
    if (answers.size >= mostAddresses) answers.clear()
    answers.set(address && ownCopy(address), answer)
    return answer
  }
  remembered.set(trust, quick)
  return quick
}

function settingOf(app: unknown): Trust | undefined {
  const settings = typeof app === 'function' ? (app as App).settings : undefined
  const trust = settings?.['trust proxy fn']
  const given = settings?.['trust proxy']
  // Only a list of addresses always gives one answer: a number depends on the hop, and a function on anything.
  if (!trust || (typeof given !== 'string' && !Array.isArray(given))) return trust
  return remembered.get(trust) ?? remembering(trust)
}

/** Finds the host app's `trust proxy`, also for a WebSocket upgrade, which never passes through the app. */
export function proxyTrust(): (req: IncomingMessage & { app?: unknown }) => Trust {
  let lastSeen = trustNobody
  return (req) => {
    const own = settingOf(req.app)
    if (own) {
      lastSeen = own
      return own
    }
    const server: unknown = Reflect.get(req.socket, 'server')
    const apps = server instanceof EventEmitter ? server.listeners('request') : []
    return apps.map(settingOf).find(Boolean) ?? lastSeen
  }
}
