description: Appunti.
