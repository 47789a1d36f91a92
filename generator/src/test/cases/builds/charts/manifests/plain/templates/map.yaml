apiVersion: v1
kind: ConfigMap
metadata:
  name: {{ .Release.Name }}
  namespace: {{ .Release.Namespace }}
data:
  size: {{ .Values.size | quote }}
  password: {{ .Values.auth.password | quote }}
  random: {{ randAlphaNum 8 | quote }}
  found: {{ lookup "v1" "Secret" "default" "x" | len | quote }}
  old: {{ semverCompare "<1.25" .Capabilities.KubeVersion.Version | quote }}
  lent: {{ include "common.greeting" . }}
