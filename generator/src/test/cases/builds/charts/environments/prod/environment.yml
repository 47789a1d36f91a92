site: {id: xxx-yyy}
kubernetes_version: 1.24
nodes: [{name: n1, id: 7, display_name: Till}]
