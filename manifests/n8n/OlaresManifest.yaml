olaresManifest.version: '0.12.0'
olaresManifest.type: app
apiVersion: v3

metadata:
  name: n8n
  title: n8n
  description: Automate work by wiring apps and services together
  icon: https://github.com/n8n-io.png
  version: 1.0.0
  categories: [Productivity]
  tags: [automation, workflows]

spec:
  versionName: 1.123.31
  fullDescription: |
    n8n runs workflows that you draw in the browser: on a schedule, on a webhook, or when another service changes.

    The first visitor creates the owner's account. Workflows and their history are kept in Olares' Postgres.

    Two of Olares' services are wired in:

    - **Uploads** land in `/uploads`, where the *Read/Write Files from Disk* node can read them.
    - **WebSocket messages** are posted to `/webhook/olares`. To receive them, start a workflow with a *Webhook* node whose method is POST and whose path is `olares`.
  developer: n8n GmbH
  website: https://n8n.io/
  sourceCode: https://github.com/n8n-io/n8n
  doc: https://docs.n8n.io/
  license:
    - text: Sustainable Use License
      url: https://github.com/n8n-io/n8n/blob/master/LICENSE.md
  locale: [en-US, zh-CN]
  supportArch: [amd64, arm64]
  runAsUser: true
  requiredCpu: 100m
  limitedCpu: 2
  requiredMemory: 384Mi
  limitedMemory: 2Gi
  requiredDisk: 1Gi
  limitedDisk: 20Gi

entrances:
  - name: n8n
    title: n8n
    host: n8n
    port: 5678
    authLevel: private
    openMethod: window

workloadReplicas:
  n8n: 1

permission:
  appData: true

middleware:
  postgres:
    username: n8n
    databases:
      - name: workflows

options:
  dependencies:
    - name: olares
      type: system
      version: '>=1.12.6-0'
  upload:
    fileType: [csv, json, pdf, xlsx]
    dest: /uploads
    limitedSize: 104857600
  websocket:
    port: 5678
    url: /webhook/olares

envs:
  - envName: HISTORY_HOURS
    title: History
    description: For how many hours finished runs are kept.
    type: int
    default: '336'
    regex: '^[1-9]\d*$'
    editable: true
    applyOnChange: true
  - envName: LOG_LEVEL
    title: Log level
    default: info
    options:
      - {value: error, title: Errors only}
      - {value: info, title: Normal}
      - {value: debug, title: Everything}
    editable: true
    applyOnChange: true
  - envName: TIMEZONE
    title: Time zone
    description: Schedules run in the time zone of your Olares account.
    valueFrom:
      envName: OLARES_USER_TIMEZONE
    applyOnChange: true
