display_name: Covered
description: Its `if` covers all that the regexp allows, so it needs no `else`.
category: tools
version: "1.0.0"
architectures: [amd64]
vars:
  edition: {required: true, regexp: '^(small|large)$'}
