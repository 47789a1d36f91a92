apiVersion: v1
kind: Pod
metadata:
  name: wiki
spec:
  containers:
    - name: web
      image: registry.example.org/wiki:1.0
{% set line %}listen {{ x }};{% endset %}
      workingDir: {{ line }}
      args:
        - "a {{ x }}{% if x %} b{% endif %}"
