replicas: 1
banner: Welcome
license: old-license
