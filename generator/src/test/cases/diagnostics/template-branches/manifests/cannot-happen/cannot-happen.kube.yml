apiVersion: v1
kind: Pod
metadata:
  name: wiki
spec:
  containers:
{% if terms %}
    - name: web
{% endif %}
{% if edition == "a" %}
      image: registry.example.org/a:1.0
{% elif edition == "b" %}
      image: registry.example.org/b:1.0
{% endif %}
{% if note %}
      env:
{% endif %}
{% if note | length > 40 %}
        - {name: LONG_NOTE, value: "1"}
{% endif %}
