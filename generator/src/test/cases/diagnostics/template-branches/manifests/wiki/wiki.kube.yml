apiVersion: v1
kind: Pod
metadata:
  name: wiki
spec:
  containers:
    - name: web
      image: registry.example.org/wiki:1.0
{# Lines that print nothing, and a loop, move the output away from the template. #}
      args:
{% for i in range(3) %}
        - {{ i }}
{% endfor %}
{% if debug %}
      tty: yes please
{% if workers > 4 %}
      stdinn: true
{% endif %}
{% endif %}
{% if mode == "plain" %}
      workingDir: /plain
{% elif mode == "tls" %}
      command: [serve, --tls
{% else %}
      command: serve
{% endif %}
{% if suffix.endswith("-x") %}
      imagePullPolicyy: Always
{% endif %}
