displayName: @title@
description: @description@
# architectures: [amd64, arm64v8]

# The install form. Each key is a path into the values.
# configuration:
#   - name: PASSWORD
#     title: Password
#     type: Secret
#     key: @keyPrefix@auth.password
