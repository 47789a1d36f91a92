apiVersion: v1
kind: Pod
metadata:
  name: node-exporter
spec:
  # Without the host's namespaces and files, the metrics would describe the container.
  hostNetwork: true
  hostPID: true
  containers:
    - name: node-exporter
      image: quay.io/prometheus/node-exporter:v1.12.1
      args:
        - "--path.rootfs=/host"
        - {{ ("--web.listen-address=:" ~ port) }}
{%- for collector in (extra_collectors | string).split() %}
        - {{ ("--collector." ~ collector) }}
{%- endfor %}
      securityContext:
        allowPrivilegeEscalation: false
        readOnlyRootFilesystem: true
      volumeMounts:
        - name: host
          mountPath: /host
          mountPropagation: HostToContainer
          readOnly: true
  volumes:
    - name: host
      hostPath:
        path: /
        type: Directory
status: {}
