workloads: {nofunction: {replicaCount: 1}}
