apiVersion: v2
name: edge
version: 1.0.0
description: A chart.
dependencies:
  - {name: sync-server, version: 1.0.0, alias: syncserver}
