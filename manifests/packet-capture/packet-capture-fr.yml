display_name: Capture de paquets
description: Enregistre le trafic récent d’un port dédié, dans des fichiers à télécharger et à ouvrir avec Wireshark.

vars:
  capture_filter:
    label: Filtre de capture
    description: Un filtre pcap, par exemple « udp port 53 ». Laissez vide pour tout enregistrer.
  headers_only:
    label: N’enregistrer que les en-têtes
    description: Garde les 128 premiers octets de chaque paquet, ce qui permet de remonter plus loin.
  device_id:
    label: Appareil
    description: Donne leur nom aux fichiers, pour distinguer les captures de plusieurs sites.

networks:
  management:
    description: Donne accès à la page de téléchargement.
  mirror:
    description: Le port à enregistrer. Reliez-le au port miroir d’un commutateur ou à un TAP réseau.
