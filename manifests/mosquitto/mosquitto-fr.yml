description: Un courtier MQTT qui achemine les messages entre capteurs, interrupteurs et logiciels d’automatisation.

vars:
  username:
    label: Identifiant
    description: Commun à tous les clients. Lettres, chiffres, traits d’union et tirets bas.
  password:
    label: Mot de passe

networks:
  default:
    description: Le réseau sur lequel les appareils se connectent au courtier.
