app: vaultwarden
values:
  public_url: https://passwords.example.org
  # Invitations only.
  open_signups: false
  smtp_from: passwords@example.org
  smtp_username: passwords
  smtp_password: {from_env: SMTP_PASSWORD}
