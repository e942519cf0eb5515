import type english from '../en/devices.ts'
import type { Translation } from '../translator.ts'

export default {
  'devices.browserOnSystem': '{browser} sur {os}',
  'devices.title': 'Appareils',
  'devices.description':
    'Les appareils où vous êtes connecté. Déconnectez ceux que vous ne reconnaissez pas.',
  'devices.listLabel': 'Appareils connectés',
  'devices.loading': 'Chargement des appareils…',
  'devices.notLoaded': 'Vos appareils n’ont pas pu être chargés.',
  'devices.current': 'Cet appareil',
  'devices.gone': 'Déconnecté',
  'devices.unknownDevice': 'Appareil inconnu',
  'devices.unknownClient': 'Client inconnu',
  'devices.unknownAddress': 'Adresse IP inconnue',
  'devices.active': 'Actif {time}',
  'devices.signedIn': 'Connecté {time}',
  'devices.bound': 'Lié à l’appareil',
  'devices.rotating': 'Cookie tournant',
  'devices.tokens': 'Jetons',
  'devices.signOutCurrent': 'Déconnecter cet appareil',
  'devices.signOutNamed': 'Déconnecter {device}',
  'devices.signedOutNamed': '{device} est déconnecté',
  'devices.signOutAllOthers': 'Déconnecter tous les autres appareils',
  'devices.others.submit': 'Déconnecter les autres',
  'devices.others.title': 'Déconnecter vos autres appareils ?',
  'devices.others.description': 'Toutes vos sessions prennent fin immédiatement, sauf celle de cet appareil.',
  'devices.others.done': 'Vos autres appareils sont déconnectés',
  'devices.all.submit': 'Se déconnecter partout',
  'devices.all.title': 'Se déconnecter partout ?',
  'devices.all.description':
    'Toutes vos sessions prennent fin immédiatement, y compris celle de cet appareil.',
} satisfies Translation<typeof english>
