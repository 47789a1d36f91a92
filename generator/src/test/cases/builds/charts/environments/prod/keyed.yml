values:
  port: 8080
