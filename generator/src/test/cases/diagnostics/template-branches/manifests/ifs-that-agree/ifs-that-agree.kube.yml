apiVersion: v1
kind: Pod
metadata:
  name: wiki
spec:
  containers:
    - name: web
      image: registry.example.org/wiki:1.0
{% if a or b %}
      env:
{% endif %}
{% if a %}
        - {name: A, value: "1"}
{% endif %}
{% if b %}
        - {name: B, value: "2"}
{% endif %}
{% if b.endswith("-x") %}
      args:
{% endif %}
{% if b.endswith("-x") %}
        - --x
{% endif %}
