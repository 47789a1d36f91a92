apiVersion: v1
kind: Pod
metadata:
  name: wiki
spec:
  containers:
    - name: web
      image: registry.example.org/wiki:1.0
      tty: {{ tty }}
      ports:
        - containerPort: {{ port }}
        - containerPort: {{ (port + 1) }}
      command: {{ "serve --all".split() }}
      args:
        - {{ title }}
        - {{ token }}
        - {{ recovery }}
        - {{ serial }}
        - {{ contact }}
        - {{ link }}
        - {{ motd }}
        - {{ port }}
        - {{ ratio }}
        - {{ debug }}
        - {{ bare }}
      volumeMounts:
        - {name: keys, mountPath: /keys, readOnly: yes}
  volumes:
    - name: keys
      secret: {secretName: keys, defaultMode: 0400}
status: {}
