vars:
  a: {key: server}
  b: {key: server.port}
  c: {key: "hosts[0]"}
  d: {kye: x}
