api_versions: [monitoring.coreos.com/v1]
