app: refused
