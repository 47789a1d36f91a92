# For review only: secrets and missing values are placeholders. Do not install this.
apiVersion: v1
kind: Pod
metadata:
  name: wiki
spec:
  hostNetwork: true
  containers:
    - name: web
      image: registry.example.org/wiki:1.0
      args:
        - "0755"
        - "1.10"
        - "no"
        - "True"
        - "2024-01-31"
        - "72551e2"
        - "12:30"
        - "0.00001"
        - "8080"
        - "1.5"
        - "true"
        - ""
