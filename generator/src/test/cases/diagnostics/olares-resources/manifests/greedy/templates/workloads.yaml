apiVersion: apps/v1
kind: Deployment
metadata:
  name: greedy
  namespace: kube-system
spec:
  replicas: 1
  template:
    spec:
      hostNetwork: true
      securityContext:
        runAsUser: 0
      initContainers:
        - name: trusted
          image: docker.io/beclab/init:1
          securityContext:
            privileged: true
      containers:
        - name: app
          image: example.org/app:1
          env:
            - name: MAIL
              value: "{{ .Values.olaresEnv.OLARES_USER_EMAIL }}"
          resources:
            requests: {cpu: 100m, memory: 1Gi}
            limits: {cpu: 1, memory: 128Mi}
          volumeMounts:
            - name: data
              mountPath: /data
              subPathExpr: $(MAIL)
      volumes:
        - name: data
          hostPath:
            path: "{{ .Values.userspace.appData }}"
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: worker
spec:
  template:
    spec:
      containers:
        - name: unbounded
          image: beclab/worker:1
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: unlisted
