apiVersion: v1
kind: Pod
metadata:
  name: training
spec:
  containers:
    - name: web
      image: registry.example.org/training:1.0.0
      env:
        - name: TITLE
          value: {{ title }}
        - name: CONTACT
          value: {{ contact | lower }}
        - name: PASSWORD
          value: {{ password }}
{% if verbose and title != "" %}
        - name: LOG
          value: debug
{% endif %}
        - name: WORKERS
          value: {{ workers | int }}
      args:
{% for host in hosts.split(",") %}
        - {{ ("--host=" ~ host.strip()) }}
{% endfor %}
      ports:
        - containerPort: 80
          protocol: TCP
      volumeMounts:
        - {name: data, mountPath: /data}
  volumes:
    - name: data
      persistentVolumeClaim: {claimName: training}
