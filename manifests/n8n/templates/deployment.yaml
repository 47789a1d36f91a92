apiVersion: apps/v1
kind: Deployment
metadata:
  name: {{ .Release.Name }}
  namespace: {{ .Release.Namespace }}
spec:
  replicas: {{ .Values.workloads.n8n.replicaCount }}
  strategy:
    type: Recreate
  selector:
    matchLabels:
      app.kubernetes.io/instance: {{ .Release.Name }}
  template:
    metadata:
      labels:
        app.kubernetes.io/instance: {{ .Release.Name }}
    spec:
      # Kubernetes would otherwise set N8N_PORT to the Service's address.
      enableServiceLinks: false
      containers:
        - name: n8n
          image: {{ .Values.image }}
          ports:
            - name: http
              containerPort: 5678
          env:
            - name: WEBHOOK_URL
              value: https://{{ .Values.domain.n8n }}/
            - name: N8N_PROXY_HOPS
              value: "1"
            - name: DB_TYPE
              value: postgresdb
            - name: DB_POSTGRESDB_HOST
              value: {{ .Values.postgres.host | quote }}
            - name: DB_POSTGRESDB_PORT
              value: {{ .Values.postgres.port | quote }}
            - name: DB_POSTGRESDB_DATABASE
              value: {{ .Values.postgres.databases.workflows | quote }}
            - name: DB_POSTGRESDB_USER
              value: {{ .Values.postgres.username | quote }}
            - name: DB_POSTGRESDB_PASSWORD
              valueFrom:
                secretKeyRef:
                  name: {{ .Release.Name }}
                  key: postgres-password
            - name: EXECUTIONS_DATA_MAX_AGE
              value: {{ .Values.olaresEnv.HISTORY_HOURS | quote }}
            - name: N8N_LOG_LEVEL
              value: {{ .Values.olaresEnv.LOG_LEVEL | quote }}
            - name: GENERIC_TIMEZONE
              value: {{ .Values.olaresEnv.TIMEZONE | quote }}
          readinessProbe:
            httpGet:
              path: /healthz/readiness
              port: http
          resources:
            requests: {cpu: 100m, memory: 384Mi}
            limits: {cpu: "2", memory: 2Gi}
          volumeMounts:
            # Holds the key that n8n encrypts stored credentials with.
            - name: settings
              mountPath: /home/node/.n8n
            - name: uploads
              mountPath: /uploads
      volumes:
        - name: settings
          hostPath:
            path: {{ .Values.userspace.appData }}/settings
            type: DirectoryOrCreate
        - name: uploads
          hostPath:
            path: {{ .Values.userspace.appData }}/uploads
            type: DirectoryOrCreate
