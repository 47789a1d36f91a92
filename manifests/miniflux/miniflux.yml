display_name: Miniflux
description: A fast, uncluttered reader for RSS and Atom feeds, with its own PostgreSQL database.
category: productivity
version: 2.3.5-r1
architectures: [amd64, arm64]
homepage: https://miniflux.app
documentation: https://miniflux.app/docs/
requirements:
  storage: 2GB
  memory: 256MiB

vars:
  admin_username:
    label: Administrator name
    description: Lower-case letters, digits, dots, hyphens and underscores.
    required: true
    immutable: true
    regexp: '^[a-z][a-z0-9._-]*$'
    default: admin
  admin_password:
    type: password
    label: Administrator password
    description: Used for the first sign-in. Change it afterwards in Miniflux.
    required: true
    secret: true
    reveal_once: true
    immutable: true
    regexp: '^.{12,72}$'
    default: random_hex(24)
  base_url:
    type: url
    label: Public address
    description: The address that readers open, for the links that Miniflux writes.
  polling_minutes:
    type: number
    label: Minutes between refreshes
    description: A whole number.
    required: true
    default: 60
  database_password:
    type: password
    label: Database password
    auto: true
    immutable: true
    secret: true
    default: random_hex(32)

networks:
  default:
    description: Serves the reader and fetches feeds from the Internet.
    expose: [8080/tcp]

cloud_proxy:
  port: 8080
  protect_from_vlan: false
