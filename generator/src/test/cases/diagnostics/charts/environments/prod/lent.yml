app: lent
