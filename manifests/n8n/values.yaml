image: n8nio/n8n:1.123.31
workloads:
  n8n:
    replicaCount: 1
