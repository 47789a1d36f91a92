apiVersion: v1
kind: ConfigMap
metadata:
  name: {{ .Release.Name }}
data:
  model: {{ index .Values.svcs "model-api_host" | upper }}
  cards: "{{ range .Values.nodes }}{{ range .GPUS }}{{ .ModelName }}{{ end }}{{ end }}"
