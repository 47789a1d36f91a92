{{- /* Lines that print nothing move the output away from the template. */}}
{{- $unused := 1 }}
apiVersion: v1
kind: Service
metadata:
  name: web
spec:
  ports:
    - port: {{ .Values.port | quote }}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: web
  name: web
spec:
  template:
    spec:
      containers:
        - name: web
          imagePullPolicyy: Always
          env:
            - name: PORT
              value: {{ .Values.port }}
---
apiVersion: example.org/v1
kind: Deployment
metadata:
  name: not-built-in
anything: goes
