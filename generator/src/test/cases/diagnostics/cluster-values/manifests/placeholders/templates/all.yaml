apiVersion: v1
kind: Pod
metadata:
  name: {{ .Values.owner }}
  labels:
    contact: {{ .Values.contact | quote }}
spec:
  containers:
    - name: web
      image: example.org/{{ .Values.owner }}:1
      # The only warning: no placeholder has a part in this.
      imagePullPolicy: Sometimes
      ports:
        - containerPort: {{ .Values.port }}
        - containerPort: {{ .Values.adminPort }}
        - containerPort: {{ sub .Values.port 1 }}
        - containerPort: {{ .Values.token | int }}
      resources:
        requests:
          memory: 64Mi
        limits:
          memory: {{ .Values.memory }}Mi
---
apiVersion: v1
kind: Secret
metadata: {name: token}
data:
  token: {{ .Values.token }}
{{- range until 2 }}
---
apiVersion: v1
kind: ConfigMap
metadata:
  name: run-{{ randAlphaNum 5 | lower }}
{{- end }}
