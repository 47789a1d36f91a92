display_name: Node Exporter
description: Publishes the device's processor, memory, disk and network metrics for Prometheus.
category: monitoring
version: 1.12.1-r1
architectures: [amd64, arm64]
homepage: https://github.com/prometheus/node_exporter
documentation: https://prometheus.io/docs/guides/node-exporter/
requirements:
  memory: 64MiB

vars:
  port:
    type: number
    label: Port
    description: Opened on every interface of the device.
    required: true
    default: 9100
  extra_collectors:
    type: textarea
    label: Extra collectors
    description: Collectors to turn on besides the usual ones, one name a line.
    regexp: '^[a-z0-9_\s]+$'
