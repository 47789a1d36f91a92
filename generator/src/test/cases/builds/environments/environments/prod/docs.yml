app: wiki
values:
  code: 007
  port: 2
  password: {from_env: WIKI_PASSWORD}
