values:
  capture_filter: port 53
