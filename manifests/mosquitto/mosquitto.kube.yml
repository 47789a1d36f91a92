apiVersion: v1
kind: Pod
metadata:
  name: mosquitto
spec:
  containers:
    - name: mosquitto
      image: docker.io/library/eclipse-mosquitto:2.0.22
      # Mosquitto is configured by files only. The values reach this script through the
      # environment, so that the shell never reads them as code.
      command:
        - /bin/sh
        - -ec
        - |
          cd /mosquitto/config
          rm -f passwords
          mosquitto_passwd -c -b passwords "$MQTT_USERNAME" "$MQTT_PASSWORD"
          cat > mosquitto.conf <<END
          listener 1883
          allow_anonymous false
          password_file /mosquitto/config/passwords
          persistence true
          persistence_location /mosquitto/data/
          END
          chown -R mosquitto:mosquitto /mosquitto
          exec /usr/sbin/mosquitto -c /mosquitto/config/mosquitto.conf
      env:
        - name: MQTT_USERNAME
          value: {{ username }}
        - name: MQTT_PASSWORD
          value: {{ password }}
      ports:
        - containerPort: 1883
      volumeMounts:
        - name: data
          mountPath: /mosquitto/data
  volumes:
    - name: data
      persistentVolumeClaim:
        claimName: mosquitto-data
status: {}
