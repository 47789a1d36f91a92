apiVersion: v1
kind: Pod
metadata: {name: wiki, labels: {app: wiki}}
spec:
  containers: [{name: web, image: "example.org/wiki:1.0"}]
---
# An operator makes the pods that the Service selects.
apiVersion: example.org/v1
kind: Database
metadata: {name: pages}
---
apiVersion: v1
kind: Service
metadata: {name: pages}
spec:
  selector: {app: pages}
  ports: [{port: 5432}]
