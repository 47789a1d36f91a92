app: wiki
