apiVersion: v1
kind: Pod
spec:
  containers:
    - name: web
{% if edition == "small" %}
      image: registry.example.org/small:1.0
{% elif edition == "large" %}
      image: registry.example.org/large:1.0
      stdin: maybe
{% endif %}
