# For review only: secrets and missing values are placeholders. Do not install this.
config:
  PORT: 30080
  LIGHT: "on"
  NODES: "{\"node-1\":\"1\"} {\"node-1\":\"Node 1\"}"
syncserver:
  config:
    apiKey: "0755"
service2:
  both: "PREVIEW:"
  secret: "preview:"
