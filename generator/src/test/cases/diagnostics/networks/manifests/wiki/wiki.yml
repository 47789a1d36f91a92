display_name: Wiki
description: Notes for a team.
category: tools
version: "1.0.0"
architectures: [amd64]
networks:
  lan:
    type: vlan
    expose: [80, 53/UDP, 70000/tcp, 0/udp]
  tap:
    type: PORT
    expose:
      - 80/tcp
  wan:
    expose: 443/tcp
    descripton: Outside.
cloud_proxy:
  network: tap
  port: "80"
  protect_from_vlan: sometimes
