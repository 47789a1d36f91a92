workloads: {modern: {replicaCount: 1}}
