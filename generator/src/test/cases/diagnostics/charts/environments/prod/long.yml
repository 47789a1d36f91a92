app: schema
values:
  name: abcd
