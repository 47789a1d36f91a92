display_name: Whoami
category: network
architectures: [amd64, arm64]
vars:
  replicas:
    type: number
    label: Replicas
    description: With several, the answers show how requests are spread.
    regexp: '^\d+$'
    key: replicas
  host:
    label: Host name
    description: Adds an Ingress for this name.
    regexp: '^[a-z0-9.-]+$'
    key: ingress.host
