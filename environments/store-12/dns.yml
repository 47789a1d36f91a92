app: pi-hole
values:
  # The head office's resolvers.
  upstream_servers: |-
    192.0.2.53
    192.0.2.54
