# For review only: secrets and missing values are placeholders. Do not install this.
config:
  title: Front desk
  debug: false
labels:
  example.org/team: web
