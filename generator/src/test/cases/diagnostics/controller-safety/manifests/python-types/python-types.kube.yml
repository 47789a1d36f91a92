{% set names = ["a"] %}
{% set _ = names.append("b") %}
apiVersion: v1
kind: Pod
metadata:
  name: python-types
spec:
  containers:
    - name: web
      image: registry.example.org/web:1.0
      command: {{ names }}
      args:
        - {{ names | tojson }}
        - {{ ("" ~ names | tojson) }}
