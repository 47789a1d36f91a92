values:
  PASSWORD: {from_env: PASSWORD}
  LIGHT: off
