values:
  base_url: https://news.example.org
  polling_minutes: 30
