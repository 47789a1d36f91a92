app: notes
values:
  PASSWORD: {from_env: DIARY_PASSWORD}
  PUBLIC: ""
  PORTS: 80;443
  THEME: fetched-elsewhere
