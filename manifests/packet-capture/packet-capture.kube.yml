apiVersion: v1
kind: Pod
metadata:
  name: packet-capture
spec:
  containers:
    - name: tcpdump
      image: docker.io/nicolaka/netshoot:v0.14
      command: ["tcpdump"]
      args:
        # The second network, "mirror".
        - "--interface=eth1"
        # Only root may write to a new volume.
        - "--relinquish-privileges=root"
        - "--packet-buffered"
{%- if headers_only %}
        - "--snapshot-length=128"
{%- endif %}
        # A ring of ten files of 100 MB.
        - "-W10"
        - "-C100"
        - "-w"
        - {{ ("/captures/" ~ device_id ~ ".pcap") }}
        - "--"
        # tcpdump joins the words again. A controller would fold one long value into invalid YAML.
{%- for word in (capture_filter | string).split() %}
        - {{ word }}
{%- endfor %}
      securityContext:
        capabilities:
          add: ["NET_RAW"]
      volumeMounts:
        - name: captures
          mountPath: /captures
    - name: downloads
      image: docker.io/library/caddy:2.11.8-alpine
      command: ["caddy", "file-server", "--browse", "--root", "/captures", "--listen", ":8080"]
      ports:
        - containerPort: 8080
      volumeMounts:
        - name: captures
          mountPath: /captures
          readOnly: true
  volumes:
    - name: captures
      persistentVolumeClaim:
        claimName: packet-capture-files
status: {}
