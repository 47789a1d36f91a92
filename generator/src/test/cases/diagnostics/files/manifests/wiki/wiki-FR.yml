description: Des notes.
