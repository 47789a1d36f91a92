description: Un lecteur de flux RSS et Atom rapide et épuré, avec sa propre base PostgreSQL.

vars:
  admin_username:
    label: Nom de l’administrateur
    description: Lettres minuscules, chiffres, points, traits d’union et tirets bas.
  admin_password:
    label: Mot de passe de l’administrateur
    description: Sert à la première connexion. Changez-le ensuite dans Miniflux.
  base_url:
    label: Adresse publique
    description: L’adresse qu’ouvrent les lecteurs, pour les liens que produit Miniflux.
  polling_minutes:
    label: Minutes entre deux actualisations
    description: Un nombre entier.
  database_password:
    label: Mot de passe de la base de données

networks:
  default:
    description: Donne accès au lecteur et récupère les flux sur Internet.
