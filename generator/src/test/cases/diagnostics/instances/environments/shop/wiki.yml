values:
  titel: Front desk
  port: 1,5
  terms: no
  serial: mine
  password: hunter2-hunter2
