display_name: Packet Capture
description: Records the latest traffic on a dedicated port, as files to download and open in Wireshark.
category: network
version: 1.0.0
architectures: [amd64, arm64]
homepage: https://www.tcpdump.org
documentation: https://www.tcpdump.org/manpages/pcap-filter.7.html
requirements:
  storage: 1.1GB
  memory: 128MiB

vars:
  capture_filter:
    label: Capture filter
    description: A pcap filter, such as "udp port 53". Leave empty to record everything.
  headers_only:
    type: checkbox
    label: Record headers only
    description: Keeps the first 128 bytes of each packet, so the recording reaches further back.
    default: true
  device_id:
    label: Device
    description: Names the files, so that captures from several sites can be told apart.
    auto: true
    immutable: true
    default: get_device_attribute(device_id)

networks:
  management:
    description: Carries the download page.
  mirror:
    type: PORT
    description: The port to record. Connect it to a switch's mirror port or to a network tap.

cloud_proxy:
  network: management
  port: 8080
  protect_from_vlan: true
