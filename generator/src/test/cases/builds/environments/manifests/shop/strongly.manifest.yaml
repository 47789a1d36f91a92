version: 1.10
type: react
name: Shop
description: Sells things.
author: The shop team
license: MIT
icon: https://example.org/shop.png
tags: [retail]
ports:
  - {port: 3000, name: http, expose: true}
resources: {memory_request: 0.5Gi, memory_limit: 1Gi, cpu_limit: 500m}
health_check: {path: /health}
static: {config_file: public/config.js, config_placeholder: __APP_CONFIG__}
env:
  - {name: MODE, value: 0755, description: How it runs.}
  - {name: GREETING, required: true}
  - {name: CHANNEL, value: stable, buildtime: true}
  - {name: TOKEN, secret: true, required: true}
  - {name: REGION, value: from-manifest}
