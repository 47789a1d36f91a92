apiVersion: policy/v1beta1
kind: PodDisruptionBudget
metadata: {name: moved}
---
apiVersion: policy/v1beta1
kind: PodSecurityPolicy
metadata: {name: gone}
---
apiVersion: v1
kind: ConfigMpa
metadata: {name: misspelt}
---
apiVersion: app/v1
kind: Deployment
metadata: {name: no-such-group}
---
apiVersion: v1
metadata: {name: no-kind}
---
kind: ConfigMap
metadata: {labels: {name: none}}
