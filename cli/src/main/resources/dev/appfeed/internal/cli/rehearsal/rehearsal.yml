display_name: Rehearsal
description: Makes appfeed load the classes that ordinary apps need.
category: demo
version: "1.0.0"
architectures: [amd64, arm64]
requirements:
  storage: 10Mb
  memory: 1GiB
vars:
  title:
    label: Title
    default: Rehearsal
    required: true
  contact:
    type: email
    default: someone@example.org
  password:
    auto: true
    default: random_hex(16)
  verbose:
    type: checkbox
networks:
  default:
    description: Where visitors connect.
    expose: [80/tcp]
cloud_proxy:
  port: 80
