display_name: Mosquitto
description: An MQTT broker that carries messages between sensors, switches and automation software.
category: automation
version: 2.0.22-r1
architectures: [amd64, arm64]
homepage: https://mosquitto.org
documentation: https://mosquitto.org/documentation/
requirements:
  storage: 100MB
  memory: 64MiB

vars:
  username:
    label: User name
    description: Shared by all clients. Letters, digits, hyphens and underscores.
    required: true
    regexp: '^[A-Za-z0-9][A-Za-z0-9_-]*$'
    default: devices
  password:
    type: password
    label: Password
    required: true
    secret: true
    reveal_once: true
    default: random_hex(24)

networks:
  default:
    description: Where devices connect to the broker.
    expose: [1883/tcp]
