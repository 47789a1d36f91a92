server: {port: 80, host: own}
