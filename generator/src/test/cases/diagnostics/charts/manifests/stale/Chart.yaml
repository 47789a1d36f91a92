apiVersion: v2
name: stale
version: 1.0.0
description: A chart.
dependencies:
  - {name: db, version: 2.0.0}
