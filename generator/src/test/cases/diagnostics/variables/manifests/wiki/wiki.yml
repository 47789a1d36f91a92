display_name: Wiki
description: Notes for a team.
category: tools
version: "1.0.0"
architectures: [amd64]
vars:
  title:
    type: string
    lable: Title
    required: "yes"
  code:
    regexp: '^(?<digits>\d+)$'
  serial:
    auto: true
    immutable: false
    default: get_device_attribute()
  pin:
    reveal_once: true
    default: random_hex(many)
  salt:
    auto: true
  token:
    default: random_hexx(8)
  password:
    secret: true
    default: changeme
  admin-name:
  shape: text
