apiVersion: v1
kind: Pod
metadata:
  name: wiki
spec:
  hostname: [wiki]
  image: registry.example.org/wiki:1.0
  containers:
    - name: web
      image: registry.example.org/wiki:1.0
      imagePullPolicyy: Always
      args: --verbose
      hostNetwork: true
      privileged: true
      tty: "true"
      env:
        TITLE: Wiki
      ports:
        - containerPort: {{ port }}
        - containerPort: 99999999999
      command: [sleep, 0755]
      resources:
        limits: {memory: 512MB, cpu: 0.5}
      volumeMounts:
        - {name: dataa, mountPath: /data}
  volumes:
    - name: data
      emptyDir: {}
