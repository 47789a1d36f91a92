displayName: Signage
tags: [screens, offline]
labels:
  team: retail
architectures: [amd64, arm64v8]
singleton: true
configuration:
  - name: PORT
    title: Port
    description: Where screens reach the pages, on any node.
    type: NodePort
    value: 30080
    key: nodePort
  - name: SOURCE_URL
    title: WebDAV address
    description: A folder with a subfolder for each site, named by the site's id.
    value: https://files.example.org/signage
    key: syncserver.config.baseUrl
  - name: SOURCE_TOKEN
    title: Access token
    type: Secret
    key: syncserver.config.apiKey
  - name: INTERVAL
    title: Seconds between copies
    choices: [60, 300, 3600]
    value: 300
    key: syncserver.config.interval
  - name: PRUNE
    title: Delete pages that the folder no longer has
    choices: [on, off]
    value: on
    key: syncserver.config.prune
  - name: SITE_URL
    type: Runtime
    value: '{{ .SOURCE_URL | trimSuffix "/" }}/{{ .GB_SITE_ID }}'
    key: syncserver.config.url
  - name: SITE
    type: Runtime
    value: '{{ .GB_SITE_NAME }}'
    key: site
