apiVersion: v1
kind: Pod
metadata:
  name: rehearsal
spec:
  containers:
    - name: web
      image: registry.example.org/rehearsal:1.0.0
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
