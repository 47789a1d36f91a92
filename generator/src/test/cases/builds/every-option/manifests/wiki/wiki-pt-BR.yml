description: Notas.
