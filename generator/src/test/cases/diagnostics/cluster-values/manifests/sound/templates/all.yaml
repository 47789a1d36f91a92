# Each of these is a near miss of something in the chart "refused".
apiVersion: apps/v1
kind: Deployment
metadata:
  name: my.wiki
  labels: {chart: wiki-1.0.0_build, example.org/Empty: ""}
  annotations: {Example.org/Note: any text + more}
spec:
  selector:
    matchLabels: {app: wiki}
    matchExpressions:
      - {key: tier, operator: In, values: [front, back]}
      - {key: canary, operator: DoesNotExist}
  template:
    metadata:
      labels: {app: wiki, tier: front}
    spec:
      volumes: [{name: data, emptyDir: {}}]
      containers:
        - name: 1web
          image: Registry.example.org:5000/a__b/wiki:V1.0_rc-1@sha256:0123456789abcdef0123456789abcdef0123456789abcdef0123456789abcdef
          imagePullPolicy: ""
          env: [{name: MODE, value: a}, {name: mode, value: b}, {name: spring.profile, value: c}]
          ports:
            - {name: dns-tcp, containerPort: 53, hostPort: 0}
            - {name: dns-udp, containerPort: 53, protocol: UDP}
          volumeMounts: [{name: data, mountPath: /a}, {name: data, mountPath: /b}]
          resources:
            requests: {memory: 1G, cpu: 500m}
            limits: {memory: 1Gi, cpu: 0.5}
        - {name: second, image: "localhost:5000/wiki", env: [{name: MODE, value: a}]}
---
apiVersion: rbac.authorization.k8s.io/v1
kind: Role
metadata: {name: "system:Wiki"}
---
apiVersion: v1
kind: Service
metadata: {name: headless}
spec: {clusterIP: None}
---
apiVersion: serving.knative.dev/v1
kind: Service
metadata: {name: headless}
spec: {template: {spec: {containers: [{image: wiki}]}}}
---
apiVersion: v1
kind: Secret
metadata: {name: files}
data:
  .empty: ""
  folded: |
    aHVu
    dGVyMg==
stringData: {password: hunter2}
---
apiVersion: v1
kind: ConfigMap
metadata: {name: files}
---
apiVersion: v1
kind: ConfigMap
metadata: {name: files, namespace: other}
---
apiVersion: v1
kind: ConfigMap
metadata: {name: files, annotations: {helm.sh/hook: pre-install}}
