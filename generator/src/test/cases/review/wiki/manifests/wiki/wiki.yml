display_name: Wiki
description: Notes for a team.
category: tools
version: "1.0.0"
architectures: [amd64, arm64]
vars:
  title:
    required: true
    regexp: ^.{1,40}$
    default: Notes
  workers: {type: number, default: 2}
  store: {immutable: true, default: main}
  password: {secret: true}
networks:
  default: {expose: [80/tcp]}
  tap: {type: PORT}
cloud_proxy:
  port: 8080
