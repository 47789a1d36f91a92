apiVersion: v2
name: sync-server
version: 1.0.0
description: Copies a WebDAV folder to a volume, again and again.
