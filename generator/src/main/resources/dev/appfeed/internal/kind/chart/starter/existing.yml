display_name: @title@
category: tools
# architectures: [amd64, arm64]

# The install form. Each key is a path into the values. Without `vars`, the form comes from values.schema.json.
# vars:
#   replicas:
#     type: number
#     label: Replicas
#     key: @keyPrefix@replicaCount
