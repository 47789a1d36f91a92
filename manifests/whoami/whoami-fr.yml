description: Répond à chaque requête HTTP par ce qu’il a reçu, pour tester les ingress et les proxys.
vars:
  replicas:
    label: Réplicas
    description: Avec plusieurs, les réponses montrent la répartition des requêtes.
  host:
    label: Nom d’hôte
    description: Ajoute un Ingress pour ce nom.
