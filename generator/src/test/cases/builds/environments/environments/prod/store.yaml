app: shop
values:
  GREETING: "</script> l'été"
  CHANNEL: beta one
  TOKEN: {from_env: SHOP_TOKEN}
