apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRole
metadata:
  name: labeller
rules:
  - apiGroups: [""]
    resources: [pods, nodes]
    verbs: [get, patch]
  - apiGroups: [networking.k8s.io]
    resources: [networkpolicies]
    verbs: [list]
---
apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRoleBinding
metadata:
  name: {{ .Release.Name }}-labeller
roleRef: {kind: ClusterRole, name: labeller}
subjects: [{kind: ServiceAccount, name: default}]
