description: Publie pour Prometheus les mesures du processeur, de la mémoire, des disques et du réseau de l’appareil.

vars:
  port:
    label: Port
    description: Ouvert sur toutes les interfaces de l’appareil.
  extra_collectors:
    label: Collecteurs supplémentaires
    description: Les collecteurs à activer en plus de ceux par défaut, un nom par ligne.
