display_name: Carnet
description: Des notes d’équipe.
vars:
  title:
    label: Titre
networks:
  lan:
    description: Réseau des clients.
