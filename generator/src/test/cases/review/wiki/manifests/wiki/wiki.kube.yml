apiVersion: v1
kind: Pod
metadata:
  name: wiki
spec:
  containers:
    - name: web
      image: docker.io/example/wiki:4.1
      env:
        - name: TITLE
          value: {{ title }}
        - name: WORKERS
          value: "{{ workers }}"
        - name: STORE
          value: {{ store }}
        - name: PASSWORD
          value: {{ password }}
      volumeMounts:
        - {name: data, mountPath: /data}
  volumes:
    - name: data
      persistentVolumeClaim: {claimName: wiki-data}
