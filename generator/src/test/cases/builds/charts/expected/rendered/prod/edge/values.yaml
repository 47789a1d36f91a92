# For review only: secrets and missing values are placeholders. Do not install this.
service1:
  password: placeholder-PASSWORD
config:
  PORT: 30080
  LIGHT: "off"
  NODES: "{\"n1\":\"7\"} {\"n1\":\"Till\"}"
syncserver:
  config:
    apiKey: "0755"
service2:
  both: XXX-YYY:PLACEHOLDER-PASSWORD
  secret: xxx-yyy:placeholder-PASSWORD
