image: docker.io/nginxinc/nginx-unprivileged:1.27.5-alpine
nodePort: 30080
site: ""
