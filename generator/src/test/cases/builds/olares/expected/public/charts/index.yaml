apiVersion: v1
generated: "1970-01-01T00:00:00Z"
entries:
  notes:
    - apiVersion: v2
      name: notes
      version: "1.0.0"
      urls:
        - notes-1.0.0.tgz
      created: "1970-01-01T00:00:00Z"
      digest: "07db3cc6aa63d8fa4bf36e6b6d7205cccf126f5fc312de4a8a186c7d3cfed7eb"
