description: 快速、简洁的 RSS 和 Atom 阅读器，自带 PostgreSQL 数据库。

vars:
  admin_username:
    label: 管理员名称
    description: 可使用小写字母、数字、点、连字符和下划线。
  admin_password:
    label: 管理员密码
    description: 用于首次登录，之后请在 Miniflux 中修改。
  base_url:
    label: 公开地址
    description: 读者访问的地址，用于 Miniflux 生成的链接。
  polling_minutes:
    label: 刷新间隔（分钟）
    description: 请填写整数。
  database_password:
    label: 数据库密码

networks:
  default:
    description: 提供阅读器服务，并从互联网获取订阅内容。
