# Use this instead of prometheus.yml for servers that were started with --tls-cert.
global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files:
  - alerts.yml

scrape_configs:
  - job_name: ninepoint
    metrics_path: /q/metrics
    scheme: https
    tls_config:
      # The certificate of the factory's certificate authority, or the server's own certificate if it is self-signed.
      # Each name in targets.yml must be listed in the server's certificate.
      ca_file: ninepoint-ca.pem
    file_sd_configs:
      - files: [targets.yml]
