values:
  replicas: 9
  level: inof
