import type { AuthUser } from '@hallpass/express'
import escapeHtml from 'escape-html'
import { samplePassword } from './users.ts'

const chatScript = `
  const status = document.querySelector('[role=status]')
  const form = document.querySelector('#say')
  const socket = new WebSocket(location.origin.replace('http', 'ws'))
  socket.onopen = () => {
    status.textContent = 'Connected'
    form.querySelector('button').disabled = false
  }
  socket.onmessage = ({ data }) => {
    const { from, text } = JSON.parse(data)
    const line = document.createElement('p')
    line.textContent = from + ': ' + text
    document.querySelector('[role=log]').append(line)
  }
  socket.onclose = ({ reason }) => {
    if (reason.startsWith('session_')) location.assign('/login?reason=' + reason)
    else status.textContent = 'Disconnected. Reload to join again.'
  }
  document.querySelector('#leave').onsubmit = () => {
    socket.onclose = null
  }
  form.onsubmit = (event) => {
    event.preventDefault()
    socket.send(form.text.value)
    form.reset()
  }`

function page(title: string, body: string): string {
  return `<!doctype html>
    <html lang="en">
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title}</title>
    <link rel="stylesheet" href="/style.css">
    <main>${body}</main>`
}

export function signInPage(problem: string | undefined): string {
  return page(
    'Sign in',
    `<h1>Sign in to the example</h1>
    <p>As <code>member</code> or <code>moderator</code>, with the password <code>${samplePassword}</code>.</p>
    ${problem ? `<p role="alert">${escapeHtml(problem)}</p>` : ''}
    <form method="post" class="stacked">
      <label>Username <input name="username" autocomplete="username" required autofocus></label>
      <label>Password <input name="password" type="password" autocomplete="current-password" required></label>
      <button>Sign in</button>
    </form>`,
  )
}

export function chatPage({ username, roles }: AuthUser): string {
  return page(
    'Chat',
    `<header>
      <h1>Chat</h1>
      <a href="/auth/account">My devices</a>
      ${roles.includes('staff') ? '<a href="/auth/admin/sessions">All sessions</a>' : ''}
      <form id="leave" method="post" action="/logout"><button>Sign out</button></form>
    </header>
    <p>You are <b>${escapeHtml(username)}</b>. Revoke this session from another browser, and this page leaves at once.</p>
    <p role="status">Connecting</p>
    <div role="log" aria-label="Messages"></div>
    <form id="say">
      <input name="text" aria-label="Message" maxlength="500" autocomplete="off" required autofocus>
      <button disabled>Send</button>
    </form>
    <script type="module">${chatScript}</script>`,
  )
}
