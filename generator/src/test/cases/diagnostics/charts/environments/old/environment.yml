kubernetes_version: latest
