import type english from '../en/mail.ts'
import type { Translation } from '../translator.ts'

export default {
  'mail.greeting': 'Bonjour {name},',
  'mail.linkExpires':
    'Le lien est utilisable une seule fois, jusqu’au {time}. Si vous n’attendiez pas ce message, vous pouvez l’ignorer.',
  'mail.time': 'Date : {time}',
  'mail.ipAddress': 'Adresse IP : {address}',
  'mail.review': 'Vérifier votre compte',
  'mail.ifNotYou':
    'Si vous ne vous y attendiez pas, déconnectez vos autres appareils, changez votre mot de passe et prévenez votre administrateur.',
  'mail.invite.subject': 'Votre invitation à {app}',
  'mail.invite.body': 'Un compte vous attend sur {app}.',
  'mail.invite.link': 'Choisir un mot de passe',
  'mail.reset.subject': 'Réinitialisez votre mot de passe pour {app}',
  'mail.reset.body': 'Utilisez ce lien pour définir un nouveau mot de passe pour votre compte {app}.',
  'mail.reset.link': 'Définir un nouveau mot de passe',
  'mail.verify.subject': 'Vérifiez votre e-mail pour {app}',
  'mail.verify.body': 'Confirmez que cette adresse correspond à votre compte {app}.',
  'mail.verify.link': 'Vérifier votre e-mail',
  'mail.new_device.subject': 'Nouvelle connexion à {app}',
  'mail.new_device.body': 'Une connexion à votre compte {app} a eu lieu depuis {device}.',
  'mail.new_device.unknown': 'un appareil inconnu',
  'mail.password_changed.subject': 'Votre mot de passe pour {app} a été changé',
  'mail.password_changed.body': 'Le mot de passe de votre compte {app} a été changé.',
  'mail.factor_changed.subject': 'Vos seconds facteurs pour {app} ont été modifiés',
  'mail.factor_changed.added': 'Un second facteur a été ajouté à votre compte {app}.',
  'mail.factor_changed.removed': 'Un second facteur a été supprimé de votre compte {app}.',
  'mail.factor_changed.reset': 'Tous les seconds facteurs ont été supprimés de votre compte {app}.',
  'mail.theft.subject': 'Une session sur {app} a peut-être été volée',
  'mail.theft.body':
    'L’une de vos sessions sur {app} a été utilisée depuis deux endroits et a donc été fermée.',
  'mail.theft.advice':
    'Recherchez les logiciels malveillants sur vos appareils, déconnectez ceux que vous ne connaissez pas et changez votre mot de passe.',
} satisfies Translation<typeof english>
