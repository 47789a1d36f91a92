display_name: Wiki
description: Notes for a team.
category: tools
version: "1.0.0"
architectures: [amd64]
vars:
  edition: {default: a, required: true, regexp: '^(a|b)$'}
  terms: {type: checkbox, required: true}
  note: {}
