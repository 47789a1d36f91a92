vars:
  Owner: {key: owner, required: true}
  contact: {key: contact, type: email, required: true}
  token: {key: token, secret: true, required: true}
  port: {key: port, type: number, required: true}
  admin_port: {key: adminPort, type: number, required: true}
  memory: {key: memory, type: number, required: true}
