metadata:
  title: Titre
