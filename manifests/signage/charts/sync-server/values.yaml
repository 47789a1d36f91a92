image: docker.io/rclone/rclone:1.69.1
storage: 1Gi
config:
  url: ""
  apiKey: ""
  interval: "300"
  prune: "on"
