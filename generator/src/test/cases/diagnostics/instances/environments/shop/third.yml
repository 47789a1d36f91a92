app: wiki
values:
  title: [a, b]
  code: {from_env: $CODE}
password: hunter2
