display_name: Répétition
vars:
  title:
    label: Titre
