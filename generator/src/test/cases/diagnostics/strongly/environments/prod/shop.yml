values:
  STRONGLY_APP_ID: mine
  MODE: chosen
