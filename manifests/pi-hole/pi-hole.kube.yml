apiVersion: v1
kind: Pod
metadata:
  name: pi-hole
spec:
  containers:
    - name: pi-hole
      image: docker.io/pihole/pihole:2026.11.0
      env:
        - name: TZ
          value: {{ time_zone }}
        - name: FTLCONF_webserver_api_password
          value: {{ admin_password }}
        - name: FTLCONF_dns_upstreams
          value: {{ (upstream_servers | string).split() | join(";") }}
        - name: FTLCONF_dns_dnssec
          value: {{ ("true" if dnssec else "false") }}
        - name: FTLCONF_dns_listeningMode
          value: {{ ("ALL" if other_subnets else "LOCAL") }}
      ports:
        - containerPort: 53
          protocol: UDP
        - containerPort: 53
          protocol: TCP
        - containerPort: 80
      volumeMounts:
        - name: data
          mountPath: /etc/pihole
  volumes:
    - name: data
      persistentVolumeClaim:
        claimName: pi-hole-data
status: {}
