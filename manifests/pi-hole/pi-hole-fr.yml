description: Un serveur DNS qui bloque la publicité et les traqueurs pour tous les appareils du réseau.

vars:
  admin_password:
    label: Mot de passe du tableau de bord
  upstream_servers:
    label: Serveurs DNS en amont
    description: Une adresse par ligne. Ils répondent aux requêtes qui ne sont pas bloquées.
  dnssec:
    label: Valider les réponses avec DNSSEC
  other_subnets:
    label: Répondre aux autres sous-réseaux
    description: Ne cochez cette case que si le port 53 est inaccessible depuis Internet.
  time_zone:
    label: Fuseau horaire
    description: Un nom de la base tz, par exemple America/Toronto.

networks:
  default:
    description: Le réseau sur lequel les appareils envoient leurs requêtes DNS.
