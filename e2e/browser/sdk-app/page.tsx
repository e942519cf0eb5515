// An app of a host's own, on another origin than the API. Its URL gives the client's `baseUrl` and `mode`, and `live`.
import { createClient } from '@hallpass/client'
import {
  DeviceList,
  HallpassProvider,
  ImpersonationBanner,
  useAuth,
  useSessions,
} from '@hallpass/client/react'
import { StrictMode, useState } from 'react'
import { createRoot } from 'react-dom/client'

const signOuts = []
const { live, ...options } = Object.fromEntries(new URLSearchParams(location.search))
const client = createClient({
  ...options,
  onSignedOut: ({ code }) => signOuts.push(code),
})
Object.assign(window, { client, signOuts })

function SignIn() {
  const { login } = useAuth()
  const [failure, setFailure] = useState('')
  const submit = (form) => login(Object.fromEntries(form)).catch((error) => setFailure(error.code))
  return (
    <form action={submit}>
      <input name="identifier" aria-label="Username or email" />
      <input name="password" type="password" aria-label="Password" />
      <button type="submit">Sign in</button>
      {failure && <p role="alert">{failure}</p>}
    </form>
  )
}

function Account() {
  const { user, logout } = useAuth()
  const { sessions } = useSessions()
  return (
    <>
      <p>Hello, {user.username}</p>
      <p>Sessions: {sessions.length}</p>
      <DeviceList />
      <button type="button" onClick={logout}>
        Log out
      </button>
    </>
  )
}

function App() {
  const { status, pending, reload } = useAuth()
  return (
    <main>
      <h1>{pending ? `${status}: ${pending}` : status}</h1>
      {status === 'signed_out' && <SignIn />}
      {status === 'signed_in' && <Account />}
      {status === 'error' && (
        <button type="button" onClick={reload}>
          Retry
        </button>
      )}
    </main>
  )
}

createRoot(document.body.appendChild(document.createElement('div'))).render(
  <StrictMode>
    <HallpassProvider client={client} live={live ? true : undefined}>
      <ImpersonationBanner />
      <App />
    </HallpassProvider>
  </StrictMode>,
)
