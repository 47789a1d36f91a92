olaresManifest.version: '0.12.0'
apiVersion: v3
metadata:
  name: notes
  version: 1.0.0
  title: Notes
  description: Keeps notes.
  icon: https://example.org/icon.png
  categories: [Productivity_v112, Productivity]
entrances:
  - {name: notes, host: notes, port: 80, title: Notes}
  - {name: notes-api, host: notes, port: 81, title: API, authLevel: public}
ports:
  - {name: sync, host: notes, port: 22000, exposePort: 22001}
  - {name: find, host: notes, port: 21027, protocol: udp}
workloadReplicas: {notes: 2}
permission: {appData: true, appCache: true, appCommon: true, userData: [Home]}
spec:
  fullDescription: |
    Each copy is named {{ .Release.Name }}.
  locale: [en-US, zh-CN]
  supportArch: [amd64, arm64]
  accelerator:
    - {mode: nvidia, requiredCpu: 1, limitedCpu: 1, requiredMemory: 1Gi, limitedMemory: 1Gi, requiredDisk: 2G, limitedDisk: 2G}
    - {mode: cpu, requiredCpu: 1, limitedCpu: 1, requiredMemory: 1Gi, limitedMemory: 1Gi, requiredDisk: 2G, limitedDisk: 2G}
middleware:
  postgres: {username: note-taker, databases: [{name: main-db}]}
  redis: {namespace: cache, password: fixed}
  mysql: {username: u, databases: [{name: db}]}
  mariadb: {username: u, databases: [{name: db}]}
  mongodb: {username: u, databases: [{name: db}]}
  minio: {username: u, buckets: [{name: pictures}]}
  rabbitmq: {username: u, vhosts: [{name: jobs}]}
  elasticsearch: {username: u, indexes: [{name: text}]}
  nats: {username: u, subjects: [{name: saved}], refs: [{appName: model, subjects: [{name: ready}]}]}
  clickHouse: {username: u, databases: [{name: db}]}
options:
  allowMultipleInstall: true
  dependencies:
    - {name: olares, type: system, version: '>=1.12.6-0'}
    - {name: model, type: application, version: '>=1.0.0', mandatory: true}
  oidc: {enabled: true, entranceName: notes, redirectUri: /callback}
  policies:
  websocket: {port: 80, url: /ws}
envs:
  - {envName: PASSWORD, type: password, required: true, regex: '^(?=.*\d).{8,}\z'}
  - {envName: PUBLIC, type: bool, default: 'False', editable: true, applyOnChange: true}
  - {envName: PORTS, type: int, multiSelect: true, splitter: ;, default: '80', options: [{value: '80', title: Web}, {value: '443'}]}
  - {envName: THEME, remoteOptions: 'https://example.org/themes.json', options: [{value: plain}]}
  - {envName: ZONE, type: int, default: '1', valueFrom: {envName: OLARES_USER_TIMEZONE}}
  - {envName: TOKEN, valueFrom: {envName: OLARES_SYSTEM_HUGGINGFACE_TOKEN}}
