app: plain
namespace: shop
values:
  size: 3
  auth.password: {from_env: PASSWORD}
