architectures: [amd64]
