import type english from '../en/sso.ts'
import type { Translation } from '../translator.ts'

export default {
  'sso.tab': 'Authentification unique',
  'sso.continueWith': 'Continuer avec {provider}',
  'sso.confirmWith': 'Confirmer avec {provider}',
  'sso.confirmDescription': 'Votre fournisseur vous demande de vous reconnecter dans un nouvel onglet.',
  'sso.or': 'ou',
  'sso.orRecoverAdmin': 'ou, uniquement pour récupérer l’accès administrateur',
  'sso.signingIn': 'Connexion en cours',
  'sso.onlyIfMeant': 'Ne continuez que si vous vouliez vous connecter ici.',
  'sso.notSignedOut': 'Déconnexion impossible',
  'sso.cancelled': 'Connexion annulée',
  'sso.unavailableTitle': 'Le fournisseur ne répond pas',
  's3.tab': 'Clés S3',
  's3.accessKey': 'Clé d’accès S3',
  's3.secretKey': 'Clé secrète',
  'error.store_unavailable.provider_unavailable':
    'Le fournisseur est en panne, trop lent, ou sa réponse est illisible. Réessayez bientôt ou connectez-vous autrement.',
  'error.invalid_credentials.invalid_answer': 'La réponse du fournisseur n’a pas été acceptée. Recommencez.',
  'error.invalid_request.flow_expired':
    'Cette connexion a expiré, a déjà servi ou n’a pas commencé dans ce navigateur. Recommencez.',
  'error.forbidden.declined': 'La connexion a été annulée ou refusée chez le fournisseur.',
  'error.forbidden.stale_authentication':
    'Le fournisseur n’a pas confirmé de connexion assez récente. Recommencez.',
  'error.forbidden.provider_changed': 'Cette méthode de connexion vient d’être modifiée. Recommencez.',
  'error.forbidden.signed_out': 'Vous avez été déconnecté chez le fournisseur entre-temps. Recommencez.',
  'error.forbidden.no_account': 'Vous n’avez pas encore de compte ici. Demandez-en un à un administrateur.',
  'error.forbidden.not_allowed':
    'Vous n’avez pas d’e-mail vérifié dans un domaine autorisé et n’appartenez à aucun groupe autorisé.',
  'error.forbidden.email_taken':
    'Un compte utilise déjà votre e-mail, et cette connexion ne peut pas y être associée.',
  'error.forbidden.last_admin':
    'Cette connexion retirerait ses droits au dernier administrateur. Utilisez votre mot de passe.',
  'error.forbidden.above_ceiling':
    'Votre compte a plus de droits que ceux qui ont configuré ce fournisseur. Un administrateur qui les possède peut l’approuver.',
  'error.forbidden.other_user': 'Ce n’est pas le compte avec lequel vous êtes connecté ici.',
  'error.forbidden.no_second_factor':
    'Un second facteur est requis ici, et cette connexion n’en comporte pas. Contactez un administrateur.',
} satisfies Translation<typeof english>
