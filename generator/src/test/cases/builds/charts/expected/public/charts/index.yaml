apiVersion: v1
generated: "1970-01-01T00:00:00Z"
entries:
  edge:
    - apiVersion: v2
      name: edge
      version: "1.0.0"
      description: A chart.
      dependencies:
        - name: sync-server
          version: "1.0.0"
          alias: syncserver
      urls:
        - edge-1.0.0.tgz
      created: "1970-01-01T00:00:00Z"
      digest: bfcddd70cebd658e4767538063110f14331f57a160b17068cfb47c4156dd09a3
  keyed:
    - apiVersion: v2
      name: keyed
      version: "1.0.0"
      description: A chart.
      urls:
        - keyed-1.0.0.tgz
      created: "1970-01-01T00:00:00Z"
      digest: "44956166ff6fa59e754219befffee540d9a9a3bfa51b01173442d6489b0a5779"
  plain:
    - apiVersion: v2
      name: plain
      version: "1.0.0"
      description: A chart.
      appVersion: "1.10"
      maintainers:
        - name: The web team
      dependencies:
        - name: common
          version: "1.0.0"
      urls:
        - plain-1.0.0.tgz
      created: "1970-01-01T00:00:00Z"
      digest: "3868fee1bd43174ab34b88b9fd65df6a81f878b77d6d01986065771bfee271d8"
