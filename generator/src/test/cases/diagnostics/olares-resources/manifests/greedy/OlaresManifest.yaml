olaresManifest.version: '0.12.0'
apiVersion: v3
metadata: {name: greedy, version: 1.0.0, title: An app, description: For a test., icon: 'https://example.org/icon.png'}
entrances: [{name: greedy, host: greedy, port: 80, title: An app}]
workloadReplicas: {greedy: 1, wroker: 1}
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
  upload: {fileType: [pdf], dest: /date}
