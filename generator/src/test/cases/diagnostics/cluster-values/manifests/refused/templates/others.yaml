apiVersion: v1
kind: Service
metadata: {name: 2wiki}
spec:
  type: Nodeport
  ports:
    - {name: http, port: 80, targetPort: "8080"}
    - {port: 70000}
    - {name: again, port: 80}
---
apiVersion: v1
kind: Service
metadata: {name: portless}
---
apiVersion: v1
kind: Secret
metadata: {name: keys}
data:
  password: hunter2
---
apiVersion: v1
kind: ConfigMap
metadata: {name: files}
data:
  conf/wiki.ini: ""
---
apiVersion: v1
kind: ConfigMap
metadata: {name: files, namespace: default}
