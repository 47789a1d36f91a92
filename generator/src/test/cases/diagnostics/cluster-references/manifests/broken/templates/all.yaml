apiVersion: apps/v1
kind: StatefulSet
metadata: {name: wiki}
spec:
  selector: {matchLabels: {app: wiki}}
  volumeClaimTemplates:
    - metadata: {name: data}
      spec: {accessModes: [ReadWriteOnce], resources: {requests: {storage: 1Gi}}}
  template:
    metadata: {labels: {app: wiki}}
    spec:
      volumes:
        - name: settings
          configMap: {name: settings, items: [{key: wiki.conf, path: wiki.ini}]}
      containers:
        - name: web
          image: example.org/wiki:1.0
          ports: [{name: http, containerPort: 8080}]
          volumeMounts: [{name: date, mountPath: /data}]
          readinessProbe: {httpGet: {port: metrics}}
          env:
            - {name: OWN, valueFrom: {secretKeyRef: {name: keys, key: passwd}}}
            - {name: OPTIONAL, valueFrom: {secretKeyRef: {name: keys, key: absent, optional: true}}}
            - {name: FOREIGN, valueFrom: {secretKeyRef: {name: of-another-app, key: absent}}}
            - {name: FILLED_LATER, valueFrom: {secretKeyRef: {name: empty, key: absent}}}
        - name: exporter
          image: example.org/exporter:1.0
          ports: [{name: metrics, containerPort: 9090}]
---
apiVersion: v1
kind: Secret
metadata: {name: keys}
stringData: {password: not-a-real-one}
---
apiVersion: v1
kind: Secret
metadata: {name: empty}
---
apiVersion: v1
kind: ConfigMap
metadata: {name: settings}
data: {wiki.ini: ""}
---
apiVersion: v1
kind: Service
metadata: {name: wiki}
spec:
  selector: {app: wiki}
  ports: [{port: 80, targetPort: web}]
---
apiVersion: v1
kind: Service
metadata: {name: first}
spec:
  selector: {app: blog, statefulset.kubernetes.io/pod-name: wiki-0}
  ports: [{port: 80}]
---
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata: {name: wiki}
spec:
  defaultBackend: {service: {name: wiki, port: {number: 8080}}}
