import { useEffect, useState } from 'react'
import { useTexts } from './texts.ts'

export function Chat() {
  const t = useTexts()
  const [socket, setSocket] = useState<WebSocket | 'closed'>()
  const [lines, setLines] = useState('')

  useEffect(() => {
    const opening = new WebSocket(location.origin.replace('http', 'ws'))
    opening.onopen = () => setSocket(opening)
    opening.onclose = () => setSocket('closed')
    opening.onmessage = ({ data }) => {
      const { from, text } = JSON.parse(data)
      setLines((before) => `${before}${from}: ${text.replace(/\s+/g, ' ')}\n`)
    }
    return () => opening.close()
  }, [])

  const open = socket instanceof WebSocket ? socket : undefined
  return (
    <>
      <div role="log" aria-label={t.messages}>
        {lines}
      </div>
      <form action={(form) => open?.send(String(form.get('text')))}>
        <input
          name="text"
          aria-label={t.message}
          placeholder={t.message}
          maxLength={500}
          autoComplete="off"
          required
        />
        <button type="submit" disabled={!open}>
          {t.send}
        </button>
        <output>{socket === 'closed' && t.disconnected}</output>
      </form>
    </>
  )
}
