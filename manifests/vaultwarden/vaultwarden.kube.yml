apiVersion: v1
kind: Pod
metadata:
  name: vaultwarden
spec:
  containers:
    - name: vaultwarden
      image: docker.io/vaultwarden/server:1.37.4
      env:
        - name: DOMAIN
          value: {{ public_url }}
        - name: ADMIN_TOKEN
          value: {{ admin_token }}
        - name: SIGNUPS_ALLOWED
          value: {{ ("true" if open_signups else "false") }}
{%- if smtp_host and smtp_from %}
        - name: SMTP_HOST
          value: {{ smtp_host }}
        - name: SMTP_PORT
          value: {{ smtp_port | string }}
        - name: SMTP_SECURITY
          value: {{ ("force_tls" if smtp_port == 465 else "starttls") }}
        - name: SMTP_FROM
          value: {{ smtp_from }}
{%- if smtp_username and smtp_password %}
        - name: SMTP_USERNAME
          value: {{ smtp_username }}
        - name: SMTP_PASSWORD
          value: {{ smtp_password }}
{%- endif %}
{%- endif %}
      ports:
        - containerPort: 80
      volumeMounts:
        - name: data
          mountPath: /data
  volumes:
    - name: data
      persistentVolumeClaim:
        claimName: vaultwarden-data
status: {}
