version: "1.0.0"
type: static
name: Status board
description: A page that shows at a glance which of a site's services answer.
license: Apache-2.0
tags: [monitoring, dashboard]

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

env:
  - name: BOARD_TITLE
    description: The heading of the page.
    value: Our services
  - name: BOARD_URLS
    description: The addresses to check, separated by spaces.
    required: true
  - name: REFRESH_SECONDS
    description: How long to wait between checks.
    value: "30"
