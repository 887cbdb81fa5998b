# The thresholds are starting points: set your own, and run `promtool test rules alerts.test.yml`.
# Simulated stations raise no alerts.
groups:
  - name: ninepoint
    rules:
      - alert: NinepointDown
        expr: max by (instance) (up{job="ninepoint"}) == 0
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.instance }} does not respond. Its panels may be powered without monitoring."

      - alert: NinepointStorageFailing
        expr: ninepoint_storage_ready == 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.instance }} cannot save records, and accepts no new runs. Check its database and disk."

      - alert: NinepointDiskLow
        expr: ninepoint_storage_free_bytes < 2 ^ 30
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} has less than 1 GiB of free disk space. Free some space before the line stops."

      - alert: NinepointDiskFilling
        expr: ninepoint_storage_free_bytes / (-deriv(ninepoint_storage_free_bytes[1d]) > 0) / 86400 < 14
        for: 2h
        labels: { severity: warning }
        annotations:
          summary: 'The disk of {{ $labels.instance }} will be full in {{ $value | printf "%.0f" }} days. Add space, or archive old runs.'

      - alert: NinepointBackupOld
        expr: |
          time() - ninepoint_backup_timestamp_seconds > 36 * 3600
          and on (instance) ninepoint_station_state{simulated="false"}
        for: 1h
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} has had no backup for 36 hours. Check the backup job."

      - alert: NinepointArchiveFailing
        expr: ninepoint_archive_failing == 1
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} cannot write to its archive folder. Old runs stay in the database."

      - alert: NinepointOutboxStuck
        expr: max(ninepoint_outbox_backlog) > 0
        for: 30m
        labels: { severity: warning }
        annotations:
          summary: "Results have waited 30 minutes for the MES. They are kept until it accepts them."

      - alert: NinepointTokenExpiring
        expr: max(ninepoint_tokens_expiring) > 0
        labels: { severity: warning }
        annotations:
          summary: "An API token expires within 14 days. Issue a new one, and then revoke the old one."

      - alert: NinepointServersDiffer
        expr: max by (setting) (ninepoint_setting_differs) > 0
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: "The servers differ in {{ $labels.setting }}. Their logs show the values. Use the same value on every server."

      - alert: NinepointUnreviewedChange
        expr: max(ninepoint_unreviewed_changes) > 0
        labels: { severity: warning }
        annotations:
          summary: "An engineer has retired or rolled back limits, a route, a meter correction or a panel model. A second engineer must review it."

      - alert: NinepointImportFailed
        expr: ninepoint_import_failures > 0
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} has a file in its recipes folder that cannot be imported. See the Change control page for the cause."

      - alert: NinepointStationBlocked
        expr: |
          max by (station) (ninepoint_chamber_blocked{simulated="false"}) > 0
          or max by (station) (ninepoint_slots{simulated="false", state="BLOCKED"}) > 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.station }} cannot confirm its safe state. A panel may still be powered."

      - alert: NinepointStationStopped
        expr: max by (station) (ninepoint_station_stopped{simulated="false"}) > 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.station }} accepts only golden samples. See the station's page for the cause."

      - alert: NinepointStationDisabled
        expr: max by (station) (ninepoint_station_state{simulated="false", state="DISABLED"}) > 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "The file of {{ $labels.station }} cannot be used. See the station's page for the cause."

      - alert: NinepointStationOffline
        expr: min by (station) (ninepoint_station_state{simulated="false", state="OFFLINE"}) > 0
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: "No server controls {{ $labels.station }}. Its panels may still be powered."

      - alert: NinepointRunWaiting
        expr: max by (station) (ninepoint_slots{simulated="false", state="WAITING"}) > 0
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: "A run at {{ $labels.station }} is waiting for an operator."

      - alert: NinepointSoakInterrupted
        expr: max by (station) (ninepoint_slots{simulated="false", state="INTERRUPTED"}) > 0
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: "A soak at {{ $labels.station }} is interrupted, and its exposure time is not being counted."

      - alert: NinepointChamberAlarm
        expr: max by (station) (ninepoint_chamber_alarm{simulated="false"}) == 1
        labels: { severity: critical }
        annotations:
          summary: "The chamber of {{ $labels.station }} reports an alarm."

      - alert: NinepointChamberOffSetPoint
        expr: max by (station) (abs(ninepoint_chamber_temperature_celsius{simulated="false"} - ninepoint_chamber_set_temperature_celsius)) > 3
        for: 2h
        labels: { severity: warning }
        annotations:
          summary: "The chamber of {{ $labels.station }} has been more than 3 °C from its set point for 2 hours."

      - alert: NinepointInstrumentErrors
        expr: sum by (station, instrument) (increase(ninepoint_instrument_errors_total{simulated="false"}[15m])) > 10
        labels: { severity: warning }
        annotations:
          summary: "The {{ $labels.instrument }} of {{ $labels.station }} fails repeatedly. Check its cable and power."

      - alert: NinepointCalibrationDue
        expr: (max by (station, instrument) (ninepoint_calibration_expiry_timestamp_seconds{simulated="false"}) - time()) > 0 < 30 * 86400
        labels: { severity: warning }
        annotations:
          summary: "The calibration of the {{ $labels.instrument }} of {{ $labels.station }} expires within 30 days."

      - alert: NinepointCalibrationOverdue
        expr: max by (station, instrument) (ninepoint_calibration_expiry_timestamp_seconds{simulated="false"}) - time() <= 0
        labels: { severity: critical }
        annotations:
          summary: "The calibration of the {{ $labels.instrument }} of {{ $labels.station }} has expired."

      - alert: NinepointStationDrifting
        expr: max by (station) (ninepoint_station_drifting{simulated="false"}) == 1
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.station }} reads differently from the other stations. Test a golden sample on it."

      - alert: NinepointReferenceFailed
        expr: sum by (station) (increase(ninepoint_runs_total{simulated="false", reference="true", verdict="FAIL"}[1h])) > 0
        labels: { severity: critical }
        annotations:
          summary: "A golden sample failed on {{ $labels.station }}. Do not rely on the station's verdicts until it is checked."

      - alert: NinepointPassRateLow
        expr: |
          sum by (station) (increase(ninepoint_runs_total{simulated="false", reference="false", state="FINISHED", verdict="PASS"}[2h]))
          / (sum by (station) (increase(ninepoint_runs_total{simulated="false", reference="false", state="FINISHED"}[2h])
            or increase(ninepoint_runs_total{simulated="false", reference="false", verdict="FAIL"}[2h])) >= 20) < 0.9
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "Less than 90 % of the runs judged at {{ $labels.station }} in 2 hours have passed."
