apiVersion: v1
kind: Pod
metadata:
  name: wiki
spec:
  containers:
    - name: web
      image: registry.example.org/wiki:1.0
      env:
{% for line in lines.splitlines() if "=" in line %}
        - nmae: {{ line.split("=")[0] }}
{% endfor %}
{% for host in hosts.split(",") | select %}
      # One for each host.
{% else %}
      stdin: never
{% endfor %}
