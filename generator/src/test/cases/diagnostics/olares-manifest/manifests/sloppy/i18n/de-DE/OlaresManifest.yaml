metadata:
  fullDescription: Lang
