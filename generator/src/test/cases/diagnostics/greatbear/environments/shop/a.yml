app: single
