apiVersion: v1
kind: Pod
metadata:
  name: miniflux
spec:
  containers:
    - name: database
      image: docker.io/library/postgres:17.11-alpine
      # The containers of a pod share a loopback interface, so the network need not see the database.
      args: ["-c", "listen_addresses=127.0.0.1"]
      env:
        - name: POSTGRES_USER
          value: "miniflux"
        - name: POSTGRES_DB
          value: "miniflux"
        - name: POSTGRES_PASSWORD
          value: {{ database_password }}
        # initdb refuses the root of a volume that holds lost+found.
        - name: PGDATA
          value: "/var/lib/postgresql/data/pgdata"
      volumeMounts:
        - name: database
          mountPath: /var/lib/postgresql/data
    - name: miniflux
      image: docker.io/miniflux/miniflux:2.3.5
      env:
        - name: DATABASE_URL
          value: {{ ("postgres://miniflux:" ~ database_password ~ "@127.0.0.1/miniflux?sslmode=disable") }}
        - name: LISTEN_ADDR
          value: "0.0.0.0:8080"
        - name: RUN_MIGRATIONS
          value: "1"
        - name: CREATE_ADMIN
          value: "1"
        - name: ADMIN_USERNAME
          value: {{ admin_username }}
        - name: ADMIN_PASSWORD
          value: {{ admin_password }}
        - name: POLLING_FREQUENCY
          value: {{ polling_minutes | string }}
        - name: SCHEDULER_ROUND_ROBIN_MIN_INTERVAL
          value: {{ polling_minutes | string }}
{%- if base_url %}
        - name: BASE_URL
          value: {{ base_url }}
{%- endif %}
      ports:
        - containerPort: 8080
  volumes:
    - name: database
      persistentVolumeClaim:
        claimName: miniflux-database
status: {}
