apiVersion: v1
kind: Pod
metadata:
  name: wiki
spec:
  containers:
    - name: web
      image: registry.example.org/wiki:1.0
{% for i in range(100000) %}{% for j in range(100000) %}{% endfor %}{% endfor %}
