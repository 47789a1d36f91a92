# For review only: secrets and missing values are placeholders. Do not install this.
apiVersion: v1
kind: ConfigMap
metadata:
  name: edge
  labels:
    app.kubernetes.io/instance: edge
data:
  key: "0755"
