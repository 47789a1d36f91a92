apiVersion: v1
kind: ConfigMap
metadata:
  name: pasted
data:
  tag: “{{ .Chart.Version }}”
---
apiVersion: v1
kind: Configmap
metadata:
  name: other
