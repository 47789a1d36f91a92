# For review only: secrets and missing values are placeholders. Do not install this.
title: "Front desk: \"A\" # 1"
token: "0000000000000000"
recovery: "0000000000000000"
serial: placeholder-serial
contact: placeholder@example.org
link: ""
motd: |
  one
    two: 2
port: 8080
ratio: 1.50
debug: false
tty: true
bare: ""
