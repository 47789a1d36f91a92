apiVersion: apps/v1
kind: Deployment
metadata:
  name: wiki
spec:
  containers:
    - name: web
      image: registry.example.org/wiki:1.0
