apiVersion: v1
kind: Pod
metadata:
  name: wiki
spec:
  containers:
    - name: web
      image: registry.example.org/wiki:1.0
      command: [serve, {{ host }}]
      args:
        - "{{ host }}"
        - https://{{ host }}:{{ port }}/?debug={{ debug }}
        - {{ "--host=" ~ host }}
        - |
          name "{{ host }}"
        - {{ host }}
        - {{ ("--host=" ~ host) }}
        - --port={{ port }}
