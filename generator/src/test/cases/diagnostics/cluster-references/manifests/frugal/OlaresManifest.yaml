olaresManifest.version: '0.12.0'
apiVersion: v3
metadata: {name: frugal, version: 1.0.0, title: An app, description: For a test., icon: 'https://example.org/icon.png'}
entrances: [{name: frugal, host: frugal, port: 80, title: An app}]
workloadReplicas: {frugal: 1}
spec:
  supportArch: [amd64]
  requiredCpu: 0.1
  limitedCpu: 1
  requiredMemory: 64Mi
  limitedMemory: 128Mi
  requiredDisk: 1Gi
options:
  allowMultipleInstall: true
  dependencies: [{name: olares, type: system, version: '>=1.12.6-0'}]
envs:
  - {envName: ADMIN_PASSWORD, type: string}
