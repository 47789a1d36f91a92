apiVersion: v1
kind: Pod
metadata:
  name: wiki
spec:
{% if shared %}
  hostNetwork: true
{% endif %}
  containers:
    - name: web
      image: registry.example.org/wiki:1.0
