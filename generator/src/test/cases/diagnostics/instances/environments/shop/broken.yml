values:
  password: "hunter2
