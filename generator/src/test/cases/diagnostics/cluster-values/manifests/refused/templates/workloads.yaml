apiVersion: apps/v1
kind: Deployment
metadata:
  name: My_Wiki
  labels:
    chart: wiki-1.0.0+build
    example.org/a/b: c
  annotations:
    has space: fine
spec:
  selector:
    matchLabels:
      app: blog
    matchExpressions:
      - {key: tier, operator: Exists}
  template:
    metadata:
      labels: {app: wiki}
    spec:
      volumes:
        - {name: data, emptyDir: {}}
        - {name: data, hostPath: {path: /data}}
      containers:
        - name: web.main
          image: example.org/Wiki:1.0
          env:
            - {name: MODE, value: a}
            - {name: MODE, value: b}
          ports:
            - {name: metrics-of-the-wiki, containerPort: 9090}
            - {containerPort: 9090, protocol: TCP}
            - {containerPort: 0}
        - name: greedy
          image: "example.org/wiki:"
          resources:
            requests: {memory: 1Gi, cpu: -1}
            limits: {memory: 1G}
---
apiVersion: apps/v1
kind: DaemonSet
metadata: {name: unselected}
spec:
  template:
    spec:
      containers:
        - name: imageless
---
apiVersion: batch/v1
kind: CronJob
metadata: {name: a-name-that-leaves-no-room-for-the-time-of-each-of-its-jobs}
