app: wiki
values:
  title: Edge
  password: {from_env: APPFEED_SECRET_SEED}
