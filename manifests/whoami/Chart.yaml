apiVersion: v2
name: whoami
version: 1.0.0
appVersion: "1.11.0"
description: Answers each HTTP request with what it received, for testing ingresses and proxies.
home: https://github.com/traefik/whoami
keywords: [http, debugging]
