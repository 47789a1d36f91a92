display_name: Wiki
description: Notes for a team.
category: tools
version: "1.0.0"
architectures: [amd64]
vars:
  title: {required: true}
  port: {type: number, default: 8080}
  code: {regexp: '^\d{3}$'}
  terms: {type: checkbox, required: true, default: true}
  password: {secret: true, regexp: '.{12}'}
  serial: {auto: true, default: get_device_attribute(ids.serial)}
