site: {id: store-12, name: Store 12}
architecture: arm64
device: {device_id: a1b2c3}
nodes:
  - {name: till-1, id: "7", display_name: Front till}
variables:
  time_zone: America/Vancouver
