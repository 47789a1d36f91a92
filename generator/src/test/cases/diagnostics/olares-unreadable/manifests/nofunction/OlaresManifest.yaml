olaresManifest.version: '0.10.0'
apiVersion: v1
metadata: {name: nofunction, version: 1.0.0, title: An app, description: For a test., icon: 'https://example.org/icon.png'}
entrances: [{name: nofunction, host: nofunction, port: 80, title: An app}]
spec:
  onlyAdmin: {{ isAdmin }}
