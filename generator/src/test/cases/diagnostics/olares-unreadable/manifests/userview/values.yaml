workloads: {userview: {replicaCount: 1}}
