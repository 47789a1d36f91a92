apiVersion: v1
kind: Pod
metadata:
  name: wiki
spec:
  containers:
    - name: web
      image: registry.example.org/wiki:1.0
      imagePullPolicy: always
      env: [{value: a}]
      ports:
        - {containerPort: 99999, protocol: tcp}
        - {name: web}
