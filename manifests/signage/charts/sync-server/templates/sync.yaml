apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: {{ .Release.Name }}-pages
  labels:
    app.kubernetes.io/instance: {{ .Release.Name }}
spec:
  accessModes: [ReadWriteOnce]
  resources:
    requests:
      storage: {{ .Values.storage }}
---
apiVersion: v1
kind: Secret
metadata:
  name: {{ .Release.Name }}-sync
  labels:
    app.kubernetes.io/instance: {{ .Release.Name }}
stringData:
  RCLONE_WEBDAV_URL: {{ .Values.config.url | quote }}
  RCLONE_WEBDAV_BEARER_TOKEN: {{ .Values.config.apiKey | quote }}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: {{ .Release.Name }}-sync
  labels: &labels
    app.kubernetes.io/instance: {{ .Release.Name }}
    app.kubernetes.io/component: sync
spec:
  strategy: {type: Recreate}
  selector:
    matchLabels: *labels
  template:
    metadata:
      labels: *labels
      annotations:
        # Restarts the pod when its Secret changes.
        checksum/config: {{ toJson .Values.config | sha256sum | quote }}
    spec:
      containers:
        - name: sync
          image: {{ .Values.image | quote }}
          command: [sh, -c, 'while true; do rclone "$MODE" :webdav: /pages; sleep "$INTERVAL"; done']
          env:
            - name: MODE
              value: {{ ternary "sync" "copy" (eq .Values.config.prune "on") }}
            - name: INTERVAL
              value: {{ .Values.config.interval | quote }}
          envFrom:
            - secretRef:
                name: {{ .Release.Name }}-sync
          volumeMounts:
            - {name: pages, mountPath: /pages}
      volumes:
        - name: pages
          persistentVolumeClaim:
            claimName: {{ .Release.Name }}-pages
