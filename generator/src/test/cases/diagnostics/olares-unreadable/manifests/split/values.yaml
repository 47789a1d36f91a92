workloads: {split: {replicaCount: 1}}
