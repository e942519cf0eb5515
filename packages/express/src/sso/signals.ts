import { HallpassError, hasCode, signalMediaType } from '@hallpass/contract'
import { type Core, receiveSignal } from '@hallpass/core'
import bodyParser from 'body-parser'
import type { Request, Response } from 'express'
import { sendJson } from '../http/refusal.ts'

const readBytes = bodyParser.raw({ type: () => true, limit: '64kb' })

/** Whether or not a parser of the host's has been there first. */
async function tokenIn(req: Request, res: Response): Promise<string> {
  if (req.is(signalMediaType)) {
    const failure = req.readableEnded ? undefined : await new Promise((done) => readBytes(req, res, done))
    const body: unknown = req.body
    if (!failure && (typeof body === 'string' || Buffer.isBuffer(body))) return body.toString().trim()
  }
  throw new HallpassError(
    'invalid_request',
    `Send one token of up to 64 kB, with Content-Type: ${signalMediaType}`,
  )
}

interface Push {
  core: Core
  req: Request
  res: Response
  ip: string | null
  params: { provider: string }
}

/** Answers as RFC 8935 has it. An outage stays a 503, so that the transmitter tries again. */
export async function answerSignal({ core, req, res, ip, params }: Push): Promise<void> {
  try {
    await receiveSignal(core, params.provider, await tokenIn(req, res), ip)
    res.status(202).end()
  } catch (error) {
    if (!hasCode(error, 'invalid_request')) throw error
    const { code, message, details } = error
    core.metrics.countRefusal(code)
    res.setHeader('Content-Language', 'en')
    sendJson(res, 400, { err: details.reason ?? code, description: message, code, message })
  }
}
