apiVersion: apps/v1
kind: Deployment
metadata:
  name: {{ .Release.Name | quote }}
  namespace: {{ .Release.Namespace | quote }}
  labels:
    app.kubernetes.io/instance: {{ .Release.Name | quote }}
spec:
  replicas: {{ index .Values.workloads "@bareName@" "replicaCount" }}
  selector:
    matchLabels:
      app.kubernetes.io/instance: {{ .Release.Name | quote }}
  template:
    metadata:
      labels:
        app.kubernetes.io/instance: {{ .Release.Name | quote }}
    spec:
      containers:
        - name: web
          image: {{ .Values.image | quote }}
          args: ["-text=$(GREETING)"]
          env:
            - name: GREETING
              value: {{ .Values.olaresEnv.GREETING | quote }}
          ports:
            - {name: http, containerPort: 5678}
          readinessProbe:
            httpGet: {path: /health, port: http}
          resources: {{ toJson .Values.resources }}
          securityContext:
            runAsNonRoot: true
            runAsUser: 65532
            allowPrivilegeEscalation: false
