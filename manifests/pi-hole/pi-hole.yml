display_name: Pi-hole
description: A DNS server that blocks advertising and trackers for every device on the network.
category: network
version: 2026.11.0-r1
architectures: [amd64, arm64]
homepage: https://pi-hole.net
documentation: https://docs.pi-hole.net
requirements:
  storage: 2GB
  memory: 512MiB

vars:
  admin_password:
    type: password
    label: Dashboard password
    required: true
    secret: true
    reveal_once: true
    default: random_hex(24)
  upstream_servers:
    type: textarea
    label: Upstream DNS servers
    description: One address a line. They answer the queries that are not blocked.
    required: true
    default: |-
      9.9.9.9
      149.112.112.112
  dnssec:
    type: checkbox
    label: Validate answers with DNSSEC
    default: true
  other_subnets:
    type: checkbox
    label: Answer other subnets
    description: Tick this only if port 53 cannot be reached from the Internet.
    default: false
  time_zone:
    label: Time zone
    description: A name from the tz database, such as America/Toronto.
    required: true
    regexp: '^[A-Za-z0-9_+/-]+$'
    default: UTC

networks:
  default:
    description: Where devices send their DNS queries.
    expose: [53/udp, 53/tcp]

cloud_proxy:
  port: 80
