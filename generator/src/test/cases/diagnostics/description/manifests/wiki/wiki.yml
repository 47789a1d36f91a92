display_name: [Wiki]
description:
catgory: tools
version: 1.0 Beta
architectures: [amd64, x86_64, amd64, sparc]
homepage: example.org
name: other
deprecated: true
requirements:
  storage: 1,5 GB
  memory: 512Mi
  cpu: lots
