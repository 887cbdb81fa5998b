apiVersion: 1

datasources:
  - name: Ninepoint
    uid: ninepoint-prometheus
    type: prometheus
    access: proxy
    # From Grafana's environment, such as http://localhost:9090
    url: $NINEPOINT_PROMETHEUS_URL
    jsonData:
      timeInterval: 15s
