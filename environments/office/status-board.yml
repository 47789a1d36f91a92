values:
  BOARD_TITLE: Head office
  BOARD_URLS: https://passwords.example.org https://news.example.org
