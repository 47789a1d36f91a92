architecture: amd64
nodes: [{name: attic, id: "1", display_name: Attic}]
variables:
  OLARES_USER_TIMEZONE: Europe/Lisbon
  OLARES_SYSTEM_ROOT_PATH: /srv
platform:
  admin: maria
  bfl: {username: bob}
  user: {zone: bob.example.org}
  gpu: cpu
  postgres: {host: db.example.org, password: {from_env: PG_PASSWORD}}
