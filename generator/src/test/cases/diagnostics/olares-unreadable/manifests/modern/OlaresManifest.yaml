olaresManifest.version: '0.12.0'
apiVersion: v3
metadata: {name: modern, version: 1.0.0, title: An app, description: For a test., icon: 'https://example.org/icon.png'}
entrances: [{name: modern, host: modern, port: 80, title: An app}]
workloadReplicas: {modern: 1}
spec:
  supportArch: [amd64]
  requiredCpu: 0.1
  limitedCpu: 1
  requiredMemory: 64Mi
  limitedMemory: 128Mi
  requiredDisk: 1Gi
options:
  dependencies: [{name: olares, type: system, version: '>=1.12.6-0'}]
{{- if .Values.admin }}
  apiTimeout: 0
{{- end }}
