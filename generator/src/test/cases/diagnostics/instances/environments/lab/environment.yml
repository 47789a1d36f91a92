architecture: aarch64
