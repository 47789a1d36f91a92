displayname: Edge
icon: https://example.org/icon.svg?v=2
labels: {team: retail}
architectures: [arm64v8]
configuration:
  - {name: BOTH, type: Runtime, key: service2.both, value: "{{ .SECRET | upper }}"}
  - {name: PASSWORD, type: Secret, key: service1.password}
  - {name: SECRET, type: Runtime, key: service2.secret, value: "{{ .GB_SITE_ID }}:{{ .PASSWORD }}"}
  - {name: NODES, type: Runtime, value: "{{ .GB_NODE_IDS }} {{ .GB_NODE_NAMES }}"}
  - {name: PORT, type: NodePort, value: "30080"}
  - {name: LIGHT, choices: [on, "off"], value: on}
  - {name: KEY, type: string, key: syncserver.config.apiKey, value: 0755}
