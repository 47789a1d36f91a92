title:
  en: Small-site apps
  fr: Applications pour petits sites
  zh-CN: 小型站点应用
description:
  en: Self-hosted services for an office, a shop or a home.
  fr: Des services auto-hébergés pour un bureau, un commerce ou la maison.
  zh-CN: 适用于办公室、商店或家庭的自托管服务。
site:
  categories:
    automation: {en: Automation, fr: Automatisation, zh-CN: 自动化}
    monitoring: {en: Monitoring, fr: Supervision, zh-CN: 监控}
    network: {en: Network, fr: Réseau, zh-CN: 网络}
    productivity: {en: Productivity, fr: Productivité, zh-CN: 效率}
    security: {en: Security, fr: Sécurité, zh-CN: 安全}
