# For review only: secrets and missing values are placeholders. Do not install this.
MODE: "0755"
GREETING: placeholder-GREETING
CHANNEL: stable
TOKEN: placeholder-TOKEN
REGION: from-app
EXTRA: only here
STRONGLY_URL: /api/proxy/shop
STRONGLY_HOST: ""
STRONGLY_APP_ID: shop
STRONGLY_SERVICES: "{}"
STRONGLY_CPU: 500m
STRONGLY_MEMORY: 1Gi
STRONGLY_DISK: ""
