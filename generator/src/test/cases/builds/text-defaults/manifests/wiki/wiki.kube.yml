apiVersion: v1
kind: Pod
metadata:
  name: wiki
spec:
  hostNetwork: true
  containers:
    - name: web
      image: registry.example.org/wiki:1.0
      args:
        - {{ octal }}
        - {{ tenth }}
        - {{ word }}
        - {{ capital }}
        - {{ date }}
        - {{ exponent }}
        - {{ clock }}
        - {{ tiny }}
        - {{ whole }}
        - {{ fraction }}
        - {{ truth }}
        - {{ nothing }}
