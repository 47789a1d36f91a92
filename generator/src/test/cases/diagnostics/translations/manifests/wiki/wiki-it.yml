description: Note.
