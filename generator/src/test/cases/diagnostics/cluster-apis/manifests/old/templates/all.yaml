# Its range ends before this API does.
apiVersion: policy/v1beta1
kind: PodDisruptionBudget
metadata: {name: old}
