image: docker.io/traefik/whoami:v1.11.0
replicas: 1
ingress:
  host: ""
