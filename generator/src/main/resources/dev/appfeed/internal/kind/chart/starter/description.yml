display_name: @title@
category: tools
architectures: [amd64, arm64]

# The install form. Each key is a path into values.yaml, which has the default.
vars:
  greeting:
    label: Greeting
    description: What every request is answered with.
    required: true
    key: config.greeting
  replicas:
    type: number
    label: Replicas
    regexp: '^\d+$'
    key: replicas
