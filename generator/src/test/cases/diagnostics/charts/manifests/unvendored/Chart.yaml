apiVersion: v2
name: unvendored
version: 1.0.0
description: A chart.
dependencies:
  - name: postgresql
    version: 1.0.0
    repository: https://charts.example.org
