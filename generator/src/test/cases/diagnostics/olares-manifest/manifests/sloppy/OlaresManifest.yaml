olaresManifest.version: 0.12.0
apiVersion: v3
metadata:
  name: sloppy
  version: 1.0.0
  title: A title that goes on for far too long
  description: Braces in 'prose' are {{ fine }} only in quotes
  icon: icon.png
  tags: [Home Lab]
entrances:
  - {name: web, host: Web, port: 80, title: Web, openMethod: windows}
  - {name: web, host: web, port: "81", title: Again}
sharedEntrances:
  - {name: api, host: api, post: 0, title: API}
ports:
  - {name: game_port, host: game, port: 70000, protocol: sctp}
provider: [{name: api}]
workloadReplicas: {sloppy: 1}
spec:
  locale: [en-US, zh_cn, fr-FR, it-IT]
  supportArch: [x86_64, arm64]
  accelerator:
    - mode: intel
      requiredCpu: "-1"
      limitedCpu: lots
      requiredMemory: 2Gi
      limitedMemory: 1Gi
      requiredGPUMemory: 1Gi
middleware:
  postgres: {databases: []}
options:
  onlyAdmin: true
  shared: true
  analytics: {enabled: false}
  apiTimeout: 0
  apiTimeout: 1
  dependencies:
    - {name: olares, type: system, version: '>=1.12.0-0'}
    - {name: elsewhere, type: application, version: newest}
  policies:
    - {uriRegex: /api, level: public, validDuration: 1 hour}
  upload: {fileType: [pdf], dest: uploads, limitedSize: 10Mi}
  websocket: {port: 8080, url: 'ws://localhost/ws'}
envs:
  - {envName: OLARES_USER_NAME}
  - {envName: PORT, type: number}
  - {envName: PORT, type: int, default: eighty}
  - {envName: NAME, regex: '^\p{L}+$'}
  - {envName: MAIL, valueFrom: {envName: OLARES_USER_SMTP_SEVER}}
