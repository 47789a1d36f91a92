description: Un serveur de mots de passe léger, pour une équipe ou une famille, compatible avec les applications Bitwarden.

vars:
  public_url:
    label: Adresse publique
    description: L’adresse HTTPS du proxy inverse placé devant le coffre.
  admin_token:
    label: Jeton d’administration
    description: Donne accès à la page /admin.
  open_signups:
    label: Permettre à tous de créer un compte
    description: Sinon, invitez les utilisateurs depuis la page /admin.
  smtp_host:
    label: Serveur de messagerie
    description: Les messages ne partent que si le serveur et l’expéditeur sont tous deux indiqués.
  smtp_port:
    label: Port du serveur de messagerie
    description: Le port 465 utilise TLS d’emblée ; les autres utilisent STARTTLS.
  smtp_from:
    label: Adresse de l’expéditeur
  smtp_username:
    label: Identifiant de messagerie
    description: Laissez vide si le serveur ne demande pas d’authentification.
  smtp_password:
    label: Mot de passe de messagerie

networks:
  default:
    description: Le réseau par lequel le proxy inverse joint le coffre.
