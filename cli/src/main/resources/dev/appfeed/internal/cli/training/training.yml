display_name: Training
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
    default: Training
    required: true
  contact:
    type: email
    default: someone@example.org
  password:
    auto: true
    default: random_hex(16)
  verbose:
    type: checkbox
  workers:
    type: number
    default: 2
  hosts:
    description: >-
      Names that it answers to,
      separated by commas.
    regexp: '^[a-z.]+(,.{1,63})*$'
    default: a.example.org,b.example.org
networks:
  default:
    description: Where visitors connect.
    expose: [80/tcp]
cloud_proxy:
  port: 80
