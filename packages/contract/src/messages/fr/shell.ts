import type english from '../en/shell.ts'
import type { Translation } from '../translator.ts'

export default {
  'nav.label': 'Navigation principale',
  'nav.menu': 'Menu',
  'nav.skip': 'Aller au contenu',
  'nav.group.monitor': 'Surveiller',
  'nav.group.manage': 'Gérer',
  'nav.group.settings': 'Paramètres',
  'nav.group.you': 'Vous',
  'nav.overview': 'Vue d’ensemble',
  'nav.sessions': 'Sessions',
  'nav.audit': 'Journal d’audit',
  'nav.users': 'Utilisateurs',
  'nav.roles': 'Rôles',
  'nav.keys': 'Clés d’API',
  'nav.tenants': 'Organisations',
  'nav.general': 'Général',
  'nav.sso': 'Authentification unique',
  'nav.webhooks': 'Webhooks',
  'nav.signingKeys': 'Clés de signature',
  'nav.account': 'Compte',
  'page.offline': 'Le serveur ne répond pas. Vous êtes toujours connecté, et cette page se mettra à jour.',
  'page.noAccess': 'Accès refusé',
  'page.noAccessTitle': 'Vous ne pouvez pas ouvrir cette page',
  'page.noAccessDescription':
    'Elle exige l’autorisation {permission}, qu’un administrateur peut vous accorder.',
  'page.notFound': 'Introuvable',
  'page.notFoundTitle': 'Il n’y a aucune page à cette adresse',
  'page.toAccount': 'Aller à votre compte',
  'expiry.soon': 'Votre session expire dans {countdown}',
  'expiry.idle': 'Votre session expire dans {countdown} pour cause d’inactivité',
  'expiry.final':
    'Votre session expire dans {countdown} et ne peut plus être prolongée. Reconnectez-vous pour continuer.',
  'expiry.extend': 'Prolonger',
  'expiry.extended': 'Session prolongée',
  'signedOut.title': 'Déconnecté',
  'signedOut.description': 'Connectez-vous à l’application, puis revenez sur cette page.',
  'signedOut.reason.logout': 'Vous vous êtes déconnecté.',
  'signedOut.reason.revoked': 'Votre session a été révoquée. Reconnectez-vous.',
  'signedOut.reason.expired': 'Votre session a expiré. Reconnectez-vous.',
  'signedOut.reason.absolute_timeout':
    'Votre session a atteint sa durée maximale et a expiré. Reconnectez-vous.',
  'signedOut.reason.idle_timeout': 'Votre session a expiré pour cause d’inactivité. Reconnectez-vous.',
  'signedOut.reason.replaced': 'Vous avez été déconnecté par une connexion plus récente dans ce navigateur.',
  'signedOut.reason.password_change': 'Vous avez été déconnecté, car votre mot de passe a été changé.',
  'signedOut.reason.password_reset': 'Vous avez été déconnecté, car votre mot de passe a été réinitialisé.',
  'signedOut.reason.factor_change': 'Vous avez été déconnecté, car vos seconds facteurs ont été modifiés.',
  'signedOut.reason.blocked': 'Vous avez été déconnecté, car votre compte a été bloqué.',
  'signedOut.reason.evicted': 'Vous avez été déconnecté, car vous vous êtes connecté sur trop d’appareils.',
  'signedOut.reason.binding_mismatch':
    'Vous avez été déconnecté, car votre session a été utilisée depuis une autre adresse IP ou un autre navigateur.',
  'signedOut.reason.cookie_reused':
    'Vous avez été déconnecté, car une copie de votre session était utilisée. Recherchez les logiciels malveillants sur cet appareil, puis reconnectez-vous.',
  'signedOut.reason.device_proof_missing':
    'Ce navigateur n’a pas pu prouver que la session lui appartient. Rechargez la page ou reconnectez-vous.',
  'signedOut.reason.device_unbound':
    'Ce site lie chaque session à son appareil. Connectez-vous avec un navigateur compatible, comme une version récente de Chrome sur Windows ou macOS.',
  'signedOut.reason.provider_logout': 'Vous avez été déconnecté par votre fournisseur d’identité.',
  'signedOut.reason.provider_removed':
    'Vous avez été déconnecté, car votre méthode de connexion a été désactivée.',
  'signedOut.reason.sso_required':
    'Vous avez été déconnecté, car l’authentification unique est désormais requise.',
  'signedOut.reason.secret_rotated': 'Vous avez été déconnecté, car le secret du serveur a été changé.',
  'signedOut.reason.ended': 'Votre session est terminée. Reconnectez-vous.',
  'page.oneMoment': 'Un instant',
  'unbound.title': 'Cette session n’est pas liée à un appareil',
  'unbound.description':
    'Ce site lie chaque session à l’appareil de connexion, afin qu’un cookie volé soit inutilisable. Reconnectez-vous avec un navigateur compatible, comme une version récente de Chrome sur Windows ou macOS.',
  'unbound.signIn': 'Se reconnecter',
} satisfies Translation<typeof english>
