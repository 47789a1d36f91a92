display_name: Vaultwarden
description: A light password server for a team or a family, compatible with the Bitwarden apps.
category: security
version: 1.37.4-r1
architectures: [amd64, arm64]
homepage: https://github.com/dani-garcia/vaultwarden
documentation: https://github.com/dani-garcia/vaultwarden/wiki
requirements:
  storage: 1GB
  memory: 256MiB

vars:
  public_url:
    type: url
    label: Public address
    description: The HTTPS address of the reverse proxy in front of the vault.
    required: true
    regexp: '^https://'
  admin_token:
    type: password
    label: Administration token
    description: Opens the /admin page.
    required: true
    secret: true
    reveal_once: true
    default: random_hex(48)
  open_signups:
    type: checkbox
    label: Let anyone create an account
    description: Otherwise, invite people from the /admin page.
    default: false
  smtp_host:
    label: Mail server
    description: Mail is sent only if both the server and the sender are given.
  smtp_port:
    type: number
    label: Mail server port
    description: Port 465 uses TLS from the start; any other uses STARTTLS.
    required: true
    default: 587
  smtp_from:
    type: email
    label: Sender address
  smtp_username:
    label: Mail user name
    description: Leave empty if the server needs no sign-in.
  smtp_password:
    type: password
    label: Mail password
    secret: true

networks:
  default:
    description: Where the reverse proxy reaches the vault.
    expose: [80/tcp]
