displayName: Single
singleton: true
