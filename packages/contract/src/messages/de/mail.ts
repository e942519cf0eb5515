import type english from '../en/mail.ts'
import type { Translation } from '../translator.ts'

export default {
  'mail.greeting': 'Hallo {name},',
  'mail.linkExpires':
    'Der Link kann nur einmal verwendet werden und gilt bis zum {time}. Wenn Sie diese E-Mail nicht erwartet haben, können Sie sie ignorieren.',
  'mail.time': 'Zeit: {time}',
  'mail.ipAddress': 'IP-Adresse: {address}',
  'mail.review': 'Konto überprüfen',
  'mail.ifNotYou':
    'Wenn Sie das nicht erwartet haben, melden Sie Ihre anderen Geräte ab, ändern Sie Ihr Passwort und informieren Sie Ihren Administrator.',
  'mail.invite.subject': 'Ihre Einladung zu {app}',
  'mail.invite.body': 'Bei {app} wartet ein Konto auf Sie.',
  'mail.invite.link': 'Passwort wählen',
  'mail.reset.subject': 'Passwort für {app} zurücksetzen',
  'mail.reset.body': 'Mit diesem Link legen Sie ein neues Passwort für Ihr Konto bei {app} fest.',
  'mail.reset.link': 'Neues Passwort festlegen',
  'mail.verify.subject': 'E-Mail-Adresse für {app} bestätigen',
  'mail.verify.body': 'Bestätigen Sie, dass diese E-Mail-Adresse zu Ihrem Konto bei {app} gehört.',
  'mail.verify.link': 'E-Mail-Adresse bestätigen',
  'mail.new_device.subject': 'Neue Anmeldung bei {app}',
  'mail.new_device.body': 'Bei Ihrem Konto bei {app} gab es eine Anmeldung mit {device}.',
  'mail.new_device.unknown': 'einem unbekannten Gerät',
  'mail.password_changed.subject': 'Ihr Passwort für {app} wurde geändert',
  'mail.password_changed.body': 'Das Passwort Ihres Kontos bei {app} wurde geändert.',
  'mail.factor_changed.subject': 'Ihre zweiten Faktoren für {app} wurden geändert',
  'mail.factor_changed.added': 'Ihrem Konto bei {app} wurde ein zweiter Faktor hinzugefügt.',
  'mail.factor_changed.removed': 'Aus Ihrem Konto bei {app} wurde ein zweiter Faktor entfernt.',
  'mail.factor_changed.reset': 'Aus Ihrem Konto bei {app} wurden alle zweiten Faktoren entfernt.',
  'mail.theft.subject': 'Eine Sitzung bei {app} wurde möglicherweise gestohlen',
  'mail.theft.body': 'Eine Ihrer Sitzungen bei {app} wurde von zwei Orten aus verwendet und deshalb beendet.',
  'mail.theft.advice':
    'Prüfen Sie Ihre Geräte auf Schadsoftware, melden Sie unbekannte Geräte ab und ändern Sie Ihr Passwort.',
} satisfies Translation<typeof english>
