device: {ids: {serial: 0755}}
variables: {title: From the environment, code: "111", port: 1}
platform:
  STRONGLY_HOST: apps.example.org
  STRONGLY_SERVICES: {from_env: SERVICES}
