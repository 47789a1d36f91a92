# For review only: secrets and missing values are placeholders. Do not install this.
MODE: "0755"
GREETING: </script> l'été
CHANNEL: beta one
TOKEN: placeholder-TOKEN
REGION: from-app
EXTRA: only here
STRONGLY_URL: /api/proxy/store
STRONGLY_HOST: apps.example.org
STRONGLY_APP_ID: store
STRONGLY_SERVICES: placeholder-STRONGLY-SERVICES
STRONGLY_CPU: 500m
STRONGLY_MEMORY: 1Gi
STRONGLY_DISK: ""
