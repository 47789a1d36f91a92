# What is under this key is laid over the subchart's own values.
@subchart@: {}
