workloads: {sloppy: {replicaCount: 1}}
