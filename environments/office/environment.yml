site: {id: office, name: Head office}
architecture: amd64
variables:
  # For every app that has a variable of the name.
  time_zone: America/Toronto
  smtp_host: mail.example.org
platform:
  STRONGLY_HOST: https://apps.example.org
