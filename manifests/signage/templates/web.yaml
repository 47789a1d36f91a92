apiVersion: apps/v1
kind: Deployment
metadata:
  name: {{ .Release.Name }}-web
  labels: &labels
    app.kubernetes.io/instance: {{ .Release.Name }}
    app.kubernetes.io/component: web
  annotations:
    signage/site: {{ .Values.site | quote }}
spec:
  selector:
    matchLabels: *labels
  template:
    metadata:
      labels: *labels
    spec:
      # The volume can be mounted on only one node.
      affinity:
        podAffinity:
          requiredDuringSchedulingIgnoredDuringExecution:
            - topologyKey: kubernetes.io/hostname
              labelSelector:
                matchLabels:
                  app.kubernetes.io/instance: {{ .Release.Name }}
                  app.kubernetes.io/component: sync
      containers:
        - name: web
          image: {{ .Values.image | quote }}
          ports:
            - {name: http, containerPort: 8080}
          volumeMounts:
            - {name: pages, mountPath: /usr/share/nginx/html, readOnly: true}
      volumes:
        - name: pages
          persistentVolumeClaim:
            claimName: {{ .Release.Name }}-pages
---
apiVersion: v1
kind: Service
metadata:
  name: {{ .Release.Name }}-web
  labels: &labels
    app.kubernetes.io/instance: {{ .Release.Name }}
    app.kubernetes.io/component: web
spec:
  type: NodePort
  selector: *labels
  ports:
    - name: http
      port: 80
      targetPort: http
      nodePort: {{ .Values.nodePort }}
