replicas: 1
level: info
name: abc
