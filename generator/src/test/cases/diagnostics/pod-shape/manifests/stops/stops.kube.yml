kind: Pod
metadata:
  name: wiki
spec:
  restartPolicy: Never
  containers:
    - name: web
      image: registry.example.org/wiki:1.0
status: {phase: Running}
