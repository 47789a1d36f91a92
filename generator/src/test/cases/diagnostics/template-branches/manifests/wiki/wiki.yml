display_name: Wiki
description: Notes for a team.
category: tools
version: "1.0.0"
architectures: [amd64]
vars:
  debug: {type: checkbox}
  mode: {default: plain}
  workers: {type: number, default: 1}
  suffix: {}
