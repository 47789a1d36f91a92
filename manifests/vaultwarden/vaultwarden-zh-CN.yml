description: 适合团队或家庭的轻量密码服务器，兼容 Bitwarden 客户端。
