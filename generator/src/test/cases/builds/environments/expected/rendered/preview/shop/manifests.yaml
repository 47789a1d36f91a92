# For review only: secrets and missing values are placeholders. Do not install this.
apiVersion: v1
kind: ConfigMap
metadata:
  name: shop-config
data:
  MODE: "0755"
  GREETING: placeholder-GREETING
  REGION: from-app
  EXTRA: only here
  STRONGLY_URL: /api/proxy/shop
  STRONGLY_HOST: ""
  STRONGLY_APP_ID: shop
  STRONGLY_CPU: 500m
  STRONGLY_MEMORY: 1Gi
  STRONGLY_DISK: ""
---
apiVersion: v1
kind: Secret
metadata:
  name: shop-secret
stringData:
  TOKEN: placeholder-TOKEN
  STRONGLY_SERVICES: "{}"
