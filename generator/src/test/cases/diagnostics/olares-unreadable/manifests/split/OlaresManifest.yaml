olaresManifest.version: '0.11.0'
apiVersion: v2
metadata: {name: split, version: 1.0.0, title: An app, description: For a test., icon: 'https://example.org/icon.png'}
entrances: [{name: split, host: split, port: 80, title: An app}]
spec:
  supportArch: [amd64]
  requiredCpu: 0.1
  limitedCpu: 1
  requiredMemory: 64Mi
  limitedMemory: 128Mi
  requiredDisk: 1Gi
  subCharts: [{name: servr, shared: true}]
options:
  dependencies: [{name: olares, type: system, version: '>=1.12.3-0, <1.12.6'}]
