app: wiki
values: {title: "", port: 1.5, code: "123", password:hunter2}
