display_name: Keyed
vars:
  port: {type: number, key: server.port}
  host: {key: server.host}
  title: {default: Front desk}
  team: {key: "labels.example\\.org/team", default: web}
  debug: {type: checkbox}
  workers: {type: number}
