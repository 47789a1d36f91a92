workloads: {notes: {replicaCount: 1}}
