# Raise it with each change to what is installed.
version: @version@
type: static
name: @title@
description: @description@

ports:
  - {port: 8080, name: http, expose: true}
resources:
  cpu_request: 50m
  cpu_limit: 200m
  memory_request: 32Mi
  memory_limit: 64Mi
static:
  config_file: config.js
  config_placeholder: __APP_CONFIG__

# The install form. The page gets each of these that is not a secret.
env:
  - name: GREETING
    description: What the page says.
    value: Hello, world
