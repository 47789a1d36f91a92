display_name: Wiki
description: Notes for a team.
category: tools
version: 1.10
architectures: [arm64, amd64]
homepage: https://example.org
documentation: https://example.org/docs
deprecated: {since: 2024-01-31, reasons: [old, 1.5, no, ~]}
requirements:
  storage: 5000Mb
  memory: 1.5 GiB
vars:
  title:
    label: Title
    description: Shown in the header.
    required: true
    default: "Front desk: \"A\" # 1"
    regexp: '^(?P<first>\w)'
    placeholder: abc
  token: &hidden
    type: password
    secret: true
    default: random_hex(16)
  recovery:
    <<: *hidden
    reveal_once: yes
  serial:
    auto: true
    default: get_device_attribute(device.id)
  contact: {type: email, required: true}
  link: {type: url}
  motd: {type: textarea, default: "one\n  two: 2\n"}
  port: {type: number, default: 8080}
  ratio: {type: number, default: 1.50}
  debug: {type: checkbox}
  tty: {type: checkbox, default: on}
  bare:
networks:
  tap:
    type: PORT
  lan:
    description: Where clients connect.
    expose: [8080/tcp, 5353/udp]
cloud_proxy:
  network: lan
  port: 8080
