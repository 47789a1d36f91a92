olaresManifest.version: '0.10.0'
apiVersion: v1
metadata: {name: userview, version: 1.0.0, title: An app, description: For a test., icon: 'https://example.org/icon.png'}
entrances: [{name: userview, host: userview, port: 80, title: An app}]
spec:
{{- if eq .Values.admin .Values.bfl.username }}
  requiredCpu: 1
{{- else }}
  requiredCpu: 1: 2
{{- end }}
