version: 1.0 beta
name: Shop
helth_check: {path: /health}
ports:
  - port: 70000
resources:
  memory_limit: 512MB
static:
  config_file: public/config.js
  config_placeholder: __APP_CONFIG__
env:
  - {name: API-URL}
  - {name: debug}
  - {name: STRONGLY_URL}
  - name: TOKEN
    secret: true
    value: hunter2
  - {name: TOKEN}
  - {value: nameless}
  - {name: MODE}
