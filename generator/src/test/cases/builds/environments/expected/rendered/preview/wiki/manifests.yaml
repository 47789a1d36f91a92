# For review only: secrets and missing values are placeholders. Do not install this.
apiVersion: v1
kind: Pod
metadata:
  name: wiki
spec:
  containers:
    - name: web
      image: registry.example.org/wiki:1.0
      ports:
        - containerPort: 8080
      args:
        - placeholder-title
        - ""
        - "true"
        - ""
        - placeholder-serial
