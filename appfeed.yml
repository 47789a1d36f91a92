title:
  en: Small-site apps
  fr: Applications pour petits sites
description:
  en: Self-hosted services for an office, a shop or a home.
  fr: Des services auto-hébergés pour un bureau, un commerce ou la maison.
