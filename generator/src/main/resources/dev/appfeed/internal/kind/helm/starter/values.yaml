image: docker.io/hashicorp/http-echo:1.0.0
replicas: 1
resources:
  requests: {cpu: 10m, memory: 16Mi}
  limits: {cpu: 100m, memory: 64Mi}
config:
  greeting: Hello, world
