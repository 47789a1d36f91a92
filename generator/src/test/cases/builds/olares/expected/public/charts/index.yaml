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
      digest: "56ad930b946d76cf699c68a8e4019208ca3f3d32b46b101124aff7d03d20c413"
