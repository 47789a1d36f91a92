size: 2
auth: {user: admin}
labels: {}
