import { useAuth } from '@hallpass/client/react'

const en = {
  lang: 'en',
  loading: 'Loading…',
  tryAgain: 'Try again',
  signedOut: 'You are signed out.',
  signIn: 'Sign in',
  signOut: 'Sign out',
  account: 'Account',
  users: 'Users',
  welcome: 'Welcome! You have accepted the invitation.',
  messages: 'Messages',
  message: 'Message',
  send: 'Send',
  disconnected: 'Disconnected. Reload to join again.',
  invitations: 'Invite someone',
  email: 'Email address',
  invite: 'Invite',
  invited: 'If they have no account yet, an invitation is on its way.',
  unverified: 'First verify your email address, under Account.',
  subscription: 'Subscription',
  pay: 'Pay now',
  paid: 'Thank you. This example charges nothing.',
  onlyTheUser: 'Only the user can do this.',
  failed: 'That did not work. Try again.',
  devices: 'Your devices',
}

const de: typeof en = {
  lang: 'de',
  loading: 'Wird geladen …',
  tryAgain: 'Erneut versuchen',
  signedOut: 'Sie sind abgemeldet.',
  signIn: 'Anmelden',
  signOut: 'Abmelden',
  account: 'Konto',
  users: 'Benutzer',
  welcome: 'Willkommen! Sie haben die Einladung angenommen.',
  messages: 'Nachrichten',
  message: 'Nachricht',
  send: 'Senden',
  disconnected: 'Die Verbindung wurde getrennt. Laden Sie die Seite neu.',
  invitations: 'Jemanden einladen',
  email: 'E-Mail-Adresse',
  invite: 'Einladen',
  invited: 'Wenn die Person noch kein Konto hat, ist eine Einladung unterwegs.',
  unverified: 'Bestätigen Sie zuerst Ihre E-Mail-Adresse unter „Konto“.',
  subscription: 'Abonnement',
  pay: 'Jetzt bezahlen',
  paid: 'Danke. Dieses Beispiel bucht nichts ab.',
  onlyTheUser: 'Das kann nur der Benutzer selbst tun.',
  failed: 'Das hat nicht funktioniert. Versuchen Sie es erneut.',
  devices: 'Ihre Geräte',
}

/** Hallpass translates its own pages and components. The app's texts follow the same preference. */
export function useTexts() {
  const { user, impersonator } = useAuth()
  const locale = (!impersonator && user?.preferences.locale) || navigator.language
  return locale.startsWith('de') ? de : en
}
