descriptoin: Des notes.
category: outils
vars:
  titel:
    label: Titre
  title:
    default: Accueil
networks:
  office:
    description: Le bureau.
