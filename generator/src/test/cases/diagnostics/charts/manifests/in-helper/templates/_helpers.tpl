{{- define "name" -}}
{{ uper .Chart.Name }}
{{- end }}
