apiVersion: v1
kind: Pod
metadata: {name: on-host}
spec:
  hostNetwork: true
  containers:
    - name: web
      image: example.org/wiki:1.0
      ports: [{containerPort: 80, hostPort: 80}, {containerPort: 443}]
