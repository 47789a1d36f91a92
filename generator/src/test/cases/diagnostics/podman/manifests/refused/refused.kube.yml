apiVersion: v1
kind: Pod
metadata: {name: refused}
spec:
  volumes:
    - {name: share, nfs: {server: files.example.org, path: /}}
    - {name: bare}
    - {name: settings, configMap: {name: settings}}
    - {name: host, hostPath: {path: /srv, type: Folder}}
  initContainers:
    - name: prepare
      image: example.org/Wiki:1.0
      readinessProbe: {exec: {command: ["true"]}}
  containers:
    - name: web
      image: example.org/wiki:1.0
      ports: [{containerPort: 8080}]
      volumeMounts: [{name: host, mountPath: srv}]
      securityContext: {capabilities: {add: [NET_ADMN]}}
      env:
        - {name: IP, valueFrom: {fieldRef: {fieldPath: status.podIP}}}
        - {name: DISK, valueFrom: {resourceFieldRef: {resource: limits.ephemeral-storage}}}
