# For review only: secrets and missing values are placeholders. Do not install this.
title: placeholder-title
port: 8080
code: ""
terms: true
password: ""
serial: placeholder-serial
