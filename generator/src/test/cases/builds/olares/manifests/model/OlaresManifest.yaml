olaresManifest.version: '0.11.0'
apiVersion: v2
metadata: {name: model, version: 1.0.0, title: An app, description: For a test., icon: 'https://example.org/icon.png'}
entrances: [{name: model, host: model, port: 80, title: An app}]
spec:
  supportArch: [amd64]
  requiredCpu: 0.1
  limitedCpu: 1
  requiredMemory: 64Mi
  limitedMemory: 128Mi
  requiredDisk: 1Gi
  subCharts: [{name: modelserver, shared: true}, {name: model}]
options:
  dependencies:
    - {name: olares, type: system, version: '>=1.12.3-0,<1.12.6'}
{{- if not (and .Values.admin .Values.bfl.username (eq .Values.admin .Values.bfl.username)) }}
    - {name: model, type: application, version: '>=1.0.0', mandatory: true}
{{- else }}
middleware:
  redis: {namespace: queue}
{{- end }}
