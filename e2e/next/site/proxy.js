import { getSession } from 'hallpass/next'
import { NextResponse } from 'next/server'

export async function proxy(request) {
  const headers = new Headers(request.headers)
  if (headers.has('next-router-prefetch')) headers.set('sec-purpose', 'prefetch')
  if (await getSession({ baseUrl: process.env.HALLPASS_URL, headers }))
    return NextResponse.next({ request: { headers } })
  const signIn = new URL('/auth/login', request.url)
  signIn.searchParams.set('next', request.nextUrl.pathname)
  return NextResponse.redirect(signIn)
}

export const config = { matcher: '/account' }
