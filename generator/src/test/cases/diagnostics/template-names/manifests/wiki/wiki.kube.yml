apiVersion: v1
kind: Pod
metadata:
  name: wiki
spec:
  containers:
    - name: web
      image: registry.example.org/wiki:1.0
      args:
{% set prefix = "--" %}
{% macro flag(text) %}x{% endmacro %}
{% for i in range(2) %}
        - {{ (prefix ~ loop.index ~ flag(i)) }}
{% endfor %}
        - {{ sitename }}
        - {{ namespace }}
{% if ghost %}
        - {{ site_name | uper }}
{% endif %}
{# {{ spare }} #}
