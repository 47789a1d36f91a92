image: docker.io/hashicorp/http-echo:1.0.0
resources:
  requests: {cpu: 10m, memory: 16Mi}
  limits: {cpu: 100m, memory: 64Mi}
# Olares sets this from workloadReplicas in its manifest.
workloads:
  @name@:
    replicaCount: 1
