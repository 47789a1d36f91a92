apiVersion: v1
kind: Pod
metadata: {name: sound}
spec:
  volumes:
    - {name: scratch, emptyDir: {}}
    - {name: settings, configMap: {name: settings, optional: true}}
    - {name: host, hostPath: {path: /tmp, type: Directory}}
  containers:
    - name: web
      image: {{ ("example.org/wiki:" ~ tag) }}
      ports: [{containerPort: 8080, hostPort: 80}]
      volumeMounts: [{name: host, mountPath: /srv}]
      securityContext: {capabilities: {add: [net_admin, CAP_CHOWN], drop: [ALL]}}
      readinessProbe: {tcpSocket: {port: 8080}}
      env:
        - {name: POD, valueFrom: {fieldRef: {fieldPath: metadata.name}}}
        - {name: CPUS, valueFrom: {resourceFieldRef: {resource: limits.cpu}}}
    - name: {{ Team }}
      image: example.org/wiki:1.0
