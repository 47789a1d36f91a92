apiVersion: v2
name: sync-server
version: 1.0.0
