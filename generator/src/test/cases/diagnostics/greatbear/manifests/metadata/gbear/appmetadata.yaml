icon: https://example.org/icon.jpg
architectures: [arm64]
configuration:
  - {name: A, type: String, choices: [a]}
  - {name: A}
  - {name: B, type: nodeport}
  - {name: C, type: NodePort, value: 8080}
  - {name: D, choices: [on, off], value: yes}
  - {name: GB_SITE_ID}
  - {title: Nameless}
