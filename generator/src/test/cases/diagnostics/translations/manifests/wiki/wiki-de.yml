description: [Notizen
