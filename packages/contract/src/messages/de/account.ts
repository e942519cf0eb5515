import type english from '../en/account.ts'
import type { Translation } from '../translator.ts'

export default {
  'account.title': 'Konto',
  'account.signedInAs': 'Angemeldet als {name}',
  'password.yours': 'Ihr Passwort',
  'password.advice': 'Ändern Sie es, wenn jemand anderes es kennen könnte.',
  'password.changeDescription':
    'Sie werden auf allen anderen Geräten abgemeldet. Hier bleiben Sie angemeldet.',
  'password.changed': 'Passwort geändert',
  'preferences.title': 'Einstellungen',
  'preferences.description': 'Sie gelten in jedem Browser, in dem Sie sich anmelden.',
  'preferences.language': 'Sprache',
  'preferences.browserDefault': 'Wie im Browser ({name})',
  'preferences.timezone': 'Zeitzone',
  'preferences.searchCity': 'Stadt suchen',
  'preferences.timezonesFound': { one: '{count} Zeitzone gefunden', other: '{count} Zeitzonen gefunden' },
  'preferences.theme': 'Design',
  'preferences.theme.system': 'System',
  'preferences.theme.light': 'Hell',
  'preferences.theme.dark': 'Dunkel',
  'preferences.palette': 'Farbe',
  'preferences.palette.indigo': 'Indigo',
  'preferences.palette.teal': 'Petrol',
  'preferences.palette.rose': 'Rosé',
  'preferences.palette.amber': 'Bernstein',
  'export.title': 'Ihre Daten',
  'export.label': 'Export',
  'export.description':
    'Ihr Konto, Ihre Sitzungen, Schlüssel und Aktivitäten als eine JSON-Datei. Sie enthält keine Zugangsdaten.',
  'export.download': 'Daten herunterladen',
} satisfies Translation<typeof english>
