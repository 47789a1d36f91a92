architecture: amd64
device: {ids: {serial: a1}}
variables:
  code: 12
  not_in_this_app: fine
