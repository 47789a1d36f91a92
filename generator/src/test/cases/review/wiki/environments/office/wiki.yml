app: wiki
values:
  title: Front desk
  store: main
  password: {from_env: WIKI_PASSWORD}
