# For review only: secrets and missing values are placeholders. Do not install this.
auth:
  password: placeholder-auth.password
