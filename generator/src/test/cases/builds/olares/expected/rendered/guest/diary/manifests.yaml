# For review only: secrets and missing values are placeholders. Do not install this.
apiVersion: v1
kind: ConfigMap
metadata:
  name: diary
data:
  model: MODEL-API.MODEL-SHARED
  cards: ""
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: diary
  namespace: diary-bob
spec:
  replicas: 2
  template:
    spec:
      containers:
        - name: app
          image: example.org/app:1
          resources:
            requests:
              cpu: 100m
              memory: 64Mi
            limits:
              cpu: 1
              memory: 128Mi
