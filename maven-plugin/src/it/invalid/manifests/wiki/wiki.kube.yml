apiVersion: v1
kind: Pod
spec:
  containers:
    - {name: web, image: registry.example.org/wiki:1.0}
