workloads: {frugal: {replicaCount: 1}}
