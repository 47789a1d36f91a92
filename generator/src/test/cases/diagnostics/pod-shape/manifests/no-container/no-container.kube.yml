apiVersion: v1
kind: Pod
metadata:
  name: wiki
spec:
  containers: []
