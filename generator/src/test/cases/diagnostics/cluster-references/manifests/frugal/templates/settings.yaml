apiVersion: v1
kind: ConfigMap
metadata:
  name: settings
data:
  {{- /* Once this was .Values.olaresEnv.PASSWORD. */}}
  declared: {{ .Values.olaresEnv.ADMIN_PASSWORD | quote }}
  misspelt: {{ .Values.olaresEnv.ADMIN_PASWORD | default "admin" | quote }}
  indexed: {{ index .Values.olaresEnv "THEME" | quote }}
