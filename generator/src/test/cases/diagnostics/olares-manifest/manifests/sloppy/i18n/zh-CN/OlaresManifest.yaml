spec:
  fullDescription: |
    第一行
第二行
  upgradeDescription: 无
