display_name: Wiki
description: Notes for a team.
category: tools
version: "1.0.0"
architectures: [amd64]
vars:
  host: {default: a}
  port: {type: number, default: 80}
  debug: {type: checkbox}
