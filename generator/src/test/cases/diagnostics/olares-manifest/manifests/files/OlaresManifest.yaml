olaresManifest.version: '0.10.0' # so this is a template
metadata: {name: files, version: 1.0.0, title: Files, description: For a test., icon: 'https://example.org/icon.png'}
entrances: [{name: files, host: files, port: 80, title: Files}]
permission: {appCommon: true}
spec:
  supportArch: [amd64]
{{- if eq .Values.admin .Values.bfl.username }}
  requiredCpu: 1
  limitedCpu: 2
  requiredMemory: 1Gi
  limitedMemory: 2Gi
  requiredDisk: some
{{- else}}
  requiredDisk: some
{{- end }}
options:
  dependencies: [{name: files, type: application, version: '>=1.0.0'}]
