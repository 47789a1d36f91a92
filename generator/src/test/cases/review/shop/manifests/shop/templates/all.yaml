apiVersion: v1
kind: Secret
metadata:
  name: {{ .Release.Name }}-keys
data:
  session: {{ randAlphaNum 24 | b64enc }}
  license: {{ .Values.license | b64enc }}
---
apiVersion: v1
kind: ConfigMap
metadata:
  name: {{ .Release.Name }}-config
data:
  shop.conf: |
    listen 80;
    banner {{ .Values.banner }};
    log on;
---
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: {{ .Release.Name }}-data
spec:
  accessModes: [ReadWriteOnce]
  resources:
    requests: {storage: 2Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: {{ .Release.Name }}
spec:
  type: ClusterIP
  selector: {app: shop}
  ports: [{port: 80}]
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: {{ .Release.Name }}
spec:
  replicas: {{ .Values.replicas }}
  selector:
    matchLabels: {app: shop}
  template:
    metadata:
      labels: {app: shop}
    spec:
      containers:
        - name: web
          image: registry.example.org/shop:2.0
          ports: [{containerPort: 80}]
          env: [{name: A, value: a}, {name: B, value: b}]
          envFrom:
            - secretRef: {name: {{ .Release.Name }}-keys}
            - configMapRef: {name: {{ .Release.Name }}-config}
      volumes:
        - name: data
          persistentVolumeClaim: {claimName: {{ .Release.Name }}-data}
