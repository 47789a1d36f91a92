apiVersion: v1
kind: Pod
metadata:
  name: @name@
spec:
  containers:
    - name: web
      image: docker.io/hashicorp/http-echo:1.0.0
      args: ["-text=$(GREETING)"]
      env:
        - name: GREETING
          value: {{ greeting }}
      ports:
        - containerPort: 5678
      securityContext:
        runAsNonRoot: true
        runAsUser: 65532
        allowPrivilegeEscalation: false
