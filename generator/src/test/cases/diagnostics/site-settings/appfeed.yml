site:
  logo: ../logo.png
  color: #0f766e
  colour: teal
  css: theme.scss
  words:
    german: {apps: Anwendungen}
    de: {instal: Installieren}
