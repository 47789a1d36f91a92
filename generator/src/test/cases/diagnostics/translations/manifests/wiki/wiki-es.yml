description: {a: b}
