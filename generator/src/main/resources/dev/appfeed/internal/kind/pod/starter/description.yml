display_name: @title@
description: @description@
category: tools
# Raise it with each change to what is installed.
version: @version@
architectures: [amd64, arm64]
requirements:
  memory: 64 MiB

# The install form. The Pod must read each of these.
vars:
  greeting:
    label: Greeting
    description: What every request is answered with.
    required: true
    default: Hello, world
  # A password that nobody has to choose:
  # database_password: {secret: true, auto: true, immutable: true, default: random_hex(32)}

networks:
  default:
    description: Where browsers connect.
    expose: [5678/tcp]
