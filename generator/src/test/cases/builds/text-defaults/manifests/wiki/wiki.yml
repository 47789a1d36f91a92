display_name: Wiki
description: Notes for a team.
category: tools
version: "1.0.0"
architectures: [amd64]
vars:
  octal:
    default: 0755
  tenth:
    default: 1.10
  word:
    default: no
  capital:
    default: True
  date:
    default: 2024-01-31
  exponent:
    default: 72551e2
  clock:
    default: 12:30
  tiny:
    default: 0.00001
  whole:
    default: 8080
  fraction:
    default: 1.5
  truth:
    default: true
  nothing:
    default: null
