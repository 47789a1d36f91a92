workloads: {renamed: {replicaCount: 1}}
