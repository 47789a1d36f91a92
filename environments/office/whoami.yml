namespace: tools
values:
  host: whoami.example.org
