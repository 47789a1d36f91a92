apiVersion: v2
name: signage
version: 1.0.0
description: Serves a site's screens from a local copy of their pages, kept in step with a WebDAV folder.
dependencies:
  - name: sync-server
    version: 1.0.0
    alias: syncserver
