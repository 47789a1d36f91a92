# For review only: secrets and missing values are placeholders. Do not install this.
apiVersion: v1
kind: Pod
metadata:
  name: wiki
spec:
  containers:
    - name: web
      image: registry.example.org/wiki:1.0
      tty: true
      ports:
        - containerPort: 8080
        - containerPort: 8081
      command:
        - serve
        - --all
      args:
        - "Front desk: \"A\" # 1"
        - "0000000000000000"
        - "0000000000000000"
        - placeholder-serial
        - placeholder@example.org
        - ""
        - |
          one
            two: 2
        - "8080"
        - "1.50"
        - "false"
        - ""
      volumeMounts:
        - name: keys
          mountPath: /keys
          readOnly: true
  volumes:
    - name: keys
      secret:
        secretName: keys
        defaultMode: 256
status: {}
