---
apiVersion: v1
kind: ConfigMap
metadata:
  name: migrate
  annotations:
    helm.sh/hook: pre-install,pre-upgrade
---
apiVersion: v1
kind: ConfigMap
metadata:
  name: smoke
  annotations:
    helm.sh/hook: test
---
apiVersion: v1
kind: ConfigMap
metadata:
  name: clean-up
  annotations:
    helm.sh/hook: post-delete
