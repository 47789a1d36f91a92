app: model
