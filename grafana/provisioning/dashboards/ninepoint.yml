apiVersion: 1

providers:
  - name: Ninepoint
    folder: Ninepoint
    type: file
    options:
      path: /etc/grafana/ninepoint
