# For review only: secrets and missing values are placeholders. Do not install this.
apiVersion: v1
kind: ConfigMap
metadata:
  name: store-config
data:
  MODE: "0755"
  GREETING: </script> l'été
  REGION: from-app
  EXTRA: only here
  STRONGLY_URL: /api/proxy/store
  STRONGLY_HOST: apps.example.org
  STRONGLY_APP_ID: store
  STRONGLY_CPU: 500m
  STRONGLY_MEMORY: 1Gi
  STRONGLY_DISK: ""
---
apiVersion: v1
kind: Secret
metadata:
  name: store-secret
stringData:
  TOKEN: placeholder-TOKEN
  STRONGLY_SERVICES: placeholder-STRONGLY-SERVICES
