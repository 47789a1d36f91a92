# For review only: secrets and missing values are placeholders. Do not install this.
size: 3
auth:
  password: placeholder-auth.password
