# For review only: secrets and missing values are placeholders. Do not install this.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: modelserver
  namespace: modelserver-shared
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: model
  namespace: model-alice
