apiVersion: 1
providers:
  - {name: Cisterna, type: file, options: {path: /etc/grafana/dashboards}}
