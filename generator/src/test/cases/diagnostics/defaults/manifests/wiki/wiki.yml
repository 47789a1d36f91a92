display_name: Wiki
description: Notes for a team.
category: tools
version: "1.0.0"
architectures: [amd64]
vars:
  ratio: {type: number, default: "1,5"}
  mode: {type: number, default: 0755}
  contact: {type: email, default: admin@}
  link: {type: url, default: example.org}
  debug: {type: checkbox, default: maybe}
  code: {regexp: '^\d{3}$', default: "12"}
  tags: {default: [a, b]}
  slow: {regexp: '(a+)+$', default: aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa!}
