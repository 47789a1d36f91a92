apiVersion: v1
kind: Service
metadata:
  name: @serviceName@
  labels:
    app.kubernetes.io/instance: {{ .Release.Name | quote }}
spec:
  selector:
    app.kubernetes.io/instance: {{ .Release.Name | quote }}
  ports:
    - {name: http, port: 80, targetPort: http}
