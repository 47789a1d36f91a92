kubernetes_version: "1.22"
