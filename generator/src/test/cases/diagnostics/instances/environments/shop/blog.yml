app: wikki
