# For review only: secrets and missing values are placeholders. Do not install this.
title: From the environment
port: 3
code: "007"
terms: true
password: placeholder-password
serial: "0755"
