import type english from '../en/account.ts'
import type { Translation } from '../translator.ts'

export default {
  'account.title': 'Compte',
  'account.signedInAs': 'Connecté en tant que {name}',
  'password.yours': 'Votre mot de passe',
  'password.advice': 'Changez-le si quelqu’un d’autre risque de le connaître.',
  'password.changeDescription':
    'Vous serez déconnecté de tous les autres appareils. Vous restez connecté ici.',
  'password.changed': 'Mot de passe changé',
  'preferences.title': 'Préférences',
  'preferences.description': 'Elles vous suivent dans chaque navigateur où vous vous connectez.',
  'preferences.language': 'Langue',
  'preferences.browserDefault': 'Selon le navigateur ({name})',
  'preferences.timezone': 'Fuseau horaire',
  'preferences.searchCity': 'Rechercher une ville',
  'preferences.timezonesFound': {
    one: '{count} fuseau horaire trouvé',
    other: '{count} fuseaux horaires trouvés',
  },
  'preferences.theme': 'Thème',
  'preferences.theme.system': 'Système',
  'preferences.theme.light': 'Clair',
  'preferences.theme.dark': 'Sombre',
  'preferences.palette': 'Palette',
  'preferences.palette.indigo': 'Indigo',
  'preferences.palette.teal': 'Sarcelle',
  'preferences.palette.rose': 'Rose',
  'preferences.palette.amber': 'Ambre',
  'export.title': 'Vos données',
  'export.label': 'Exportation',
  'export.description':
    'Votre compte, vos sessions, vos clés et votre activité dans un fichier JSON. Il ne contient aucun secret.',
  'export.download': 'Télécharger mes données',
} satisfies Translation<typeof english>
