// In your own app, this is `from 'hallpass/react'`.
import { DeviceList, HallpassProvider, ImpersonationBanner, useAuth } from '@hallpass/client/react'
import { useEffect } from 'react'
import { createRoot } from 'react-dom/client'
import { Chat } from './chat.tsx'
import { PostForm } from './post-form.tsx'
import { useTexts } from './texts.ts'

function Home() {
  const { status, user, permissions, logout, reload } = useAuth()
  const t = useTexts()
  if (status === 'loading') return <p role="status">{t.loading}</p>
  if (status === 'error')
    return (
      <button type="button" onClick={reload}>
        {t.tryAgain}
      </button>
    )
  if (!user)
    return (
      <p role="alert">
        {t.signedOut} <a href="/auth/login?next=/">{t.signIn}</a>
      </p>
    )

  return (
    <>
      <nav>
        <b>{user.username}</b>
        <a href="/auth/account">{t.account}</a>
        {['users:read', '*'].some((name) => permissions.includes(name)) && (
          <a href="/auth/admin/users">{t.users}</a>
        )}
        <button type="button" onClick={logout}>
          {t.signOut}
        </button>
      </nav>
      {location.pathname === '/welcome' && <p>{t.welcome}</p>}
      <Chat />
      <h2>{t.invitations}</h2>
      <PostForm url="/api/invitations" submit={t.invite} done={t.invited}>
        <input name="email" inputMode="email" aria-label={t.email} placeholder={t.email} required />
      </PostForm>
      <h2>{t.subscription}</h2>
      <PostForm url="/api/payments" submit={t.pay} done={t.paid} />
      <h2>{t.devices}</h2>
      <DeviceList locale={t.lang} />
    </>
  )
}

function Page() {
  const { lang } = useTexts()
  useEffect(() => document.documentElement.setAttribute('lang', lang), [lang])
  return (
    <>
      <ImpersonationBanner />
      <main>
        <h1>
          <img src="/logo.png" alt="" width="28" height="28" /> Acme Chat
        </h1>
        <Home />
      </main>
    </>
  )
}

createRoot(document.getElementById('root') as HTMLElement).render(
  <HallpassProvider baseUrl="/auth" live>
    <Page />
  </HallpassProvider>,
)
