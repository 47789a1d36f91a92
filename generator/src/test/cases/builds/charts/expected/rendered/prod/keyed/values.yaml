# For review only: secrets and missing values are placeholders. Do not install this.
server:
  port: 8080
config:
  title: Front desk
  debug: false
labels:
  example.org/team: web
