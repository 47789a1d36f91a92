description: Notizen.
