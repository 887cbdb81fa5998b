# Each test checks that an alert does not fire at first, and fires later. It includes series that must not raise the alert.
rule_files: [alerts.yml]
evaluation_interval: 1m

tests:
  - interval: 1m
    input_series:
      - { series: 'up{job="ninepoint",instance="one"}', values: 1x4 0x10 }
      - { series: 'up{job="other",instance="two"}', values: 0x15 }
    alert_rule_test:
      - { alertname: NinepointDown, eval_time: 6m, exp_alerts: [] }
      - alertname: NinepointDown
        eval_time: 8m
        exp_alerts:
          - exp_labels: { severity: critical, instance: one }
            exp_annotations: { summary: "one does not respond. Its panels may be powered without monitoring." }

  - interval: 1m
    input_series:
      - { series: 'ninepoint_storage_ready{instance="one"}', values: 1x4 0x10 }
    alert_rule_test:
      - { alertname: NinepointStorageFailing, eval_time: 5m, exp_alerts: [] }
      - alertname: NinepointStorageFailing
        eval_time: 7m
        exp_alerts:
          - exp_labels: { severity: critical, instance: one }
            exp_annotations: { summary: "one cannot save records, and accepts no new runs. Check its database and disk." }

  - interval: 1m
    input_series:
      - { series: 'ninepoint_storage_free_bytes{instance="one"}', values: 2000000000x14 900000000x20 }
    alert_rule_test:
      - { alertname: NinepointDiskLow, eval_time: 20m, exp_alerts: [] }
      - alertname: NinepointDiskLow
        eval_time: 26m
        exp_alerts:
          - exp_labels: { severity: warning, instance: one }
            exp_annotations: { summary: "one has less than 1 GiB of free disk space. Free some space before the line stops." }

  # At 1 MB a minute, 21 GB last 14.6 days, and 14 days are left after 14 hours.
  - interval: 5m
    input_series:
      - { series: 'ninepoint_storage_free_bytes{instance="one"}', values: 21000000000-5000000x240 }
      - { series: 'ninepoint_storage_free_bytes{instance="steady"}', values: 2000000000x240 }
      - { series: 'ninepoint_storage_free_bytes{instance="emptying"}', values: 2000000000+5000000x240 }
    alert_rule_test:
      - { alertname: NinepointDiskFilling, eval_time: 15h, exp_alerts: [] }
      - alertname: NinepointDiskFilling
        eval_time: 17h
        exp_alerts:
          - exp_labels: { severity: warning, instance: one }
            exp_annotations: { summary: "The disk of one will be full in 14 days. Add space, or archive old runs." }

  - interval: 5m
    input_series:
      - { series: 'ninepoint_backup_timestamp_seconds{instance="one"}', values: 0x460 }
      - { series: 'ninepoint_backup_timestamp_seconds{instance="nightly"}', values: 0x287 86400x172 }
      - { series: 'ninepoint_backup_timestamp_seconds{instance="demo"}', values: 0x460 }
      - { series: 'ninepoint_station_state{instance="one",station="a",simulated="false",state="IDLE"}', values: 1x460 }
      - { series: 'ninepoint_station_state{instance="nightly",station="b",simulated="false",state="IDLE"}', values: 1x460 }
      - { series: 'ninepoint_station_state{instance="demo",station="c",simulated="true",state="IDLE"}', values: 1x460 }
    alert_rule_test:
      - { alertname: NinepointBackupOld, eval_time: 36h, exp_alerts: [] }
      - alertname: NinepointBackupOld
        eval_time: 38h
        exp_alerts:
          - exp_labels: { severity: warning, instance: one }
            exp_annotations: { summary: "one has had no backup for 36 hours. Check the backup job." }

  - interval: 1m
    input_series:
      - { series: 'ninepoint_archive_failing{instance="one"}', values: 0x4 1x20 }
    alert_rule_test:
      - { alertname: NinepointArchiveFailing, eval_time: 14m, exp_alerts: [] }
      - alertname: NinepointArchiveFailing
        eval_time: 16m
        exp_alerts:
          - exp_labels: { severity: warning, instance: one }
            exp_annotations: { summary: "one cannot write to its archive folder. Old runs stay in the database." }

  - interval: 1m
    input_series:
      - { series: 'ninepoint_outbox_backlog{instance="one"}', values: 3x19 0 3x40 }
      - { series: 'ninepoint_outbox_backlog{instance="two"}', values: 3x19 0 3x40 }
    alert_rule_test:
      - { alertname: NinepointOutboxStuck, eval_time: 45m, exp_alerts: [] }
      - alertname: NinepointOutboxStuck
        eval_time: 52m
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations: { summary: "Results have waited 30 minutes for the MES. They are kept until it accepts them." }

  - interval: 1m
    input_series:
      - { series: 'ninepoint_slots{station="a",simulated="false",state="BLOCKED"}', values: 0x4 1x60 }
      - { series: 'ninepoint_slots{station="demo",simulated="true",state="BLOCKED"}', values: 1x65 }
    alert_rule_test:
      - { alertname: NinepointStationBlocked, eval_time: 5m, exp_alerts: [] }
      - alertname: NinepointStationBlocked
        eval_time: 7m
        exp_alerts:
          - exp_labels: { severity: critical, station: a }
            exp_annotations: { summary: "a cannot confirm its safe state. A panel may still be powered." }

  # Both stations are blocked, for different causes.
  - interval: 1m
    input_series:
      - { series: 'ninepoint_station_state{station="a",simulated="false",state="BLOCKED"}', values: 0x4 1x60 }
      - { series: 'ninepoint_station_stopped{station="a",simulated="false"}', values: 0x4 1x60 }
      - { series: 'ninepoint_station_state{station="b",simulated="false",state="BLOCKED"}', values: 0x4 1x60 }
      - { series: 'ninepoint_station_stopped{station="b",simulated="false"}', values: 0x65 }
      - { series: 'ninepoint_chamber_blocked{station="b",simulated="false"}', values: 0x4 1x60 }
      - { series: 'ninepoint_station_stopped{station="demo",simulated="true"}', values: 1x65 }
      - { series: 'ninepoint_chamber_blocked{station="demo",simulated="true"}', values: 1x65 }
    alert_rule_test:
      - { alertname: NinepointStationStopped, eval_time: 5m, exp_alerts: [] }
      - alertname: NinepointStationStopped
        eval_time: 7m
        exp_alerts:
          - exp_labels: { severity: critical, station: a }
            exp_annotations: { summary: "a accepts only golden samples. See the station's page for the cause." }
      - alertname: NinepointStationBlocked
        eval_time: 7m
        exp_alerts:
          - exp_labels: { severity: critical, station: b }
            exp_annotations: { summary: "b cannot confirm its safe state. A panel may still be powered." }

  - interval: 1m
    input_series:
      - { series: 'ninepoint_station_state{station="a",simulated="false",state="DISABLED"}', values: 0x4 1x60 }
      - { series: 'ninepoint_station_state{station="demo",simulated="true",state="DISABLED"}', values: 1x65 }
    alert_rule_test:
      - { alertname: NinepointStationDisabled, eval_time: 9m, exp_alerts: [] }
      - alertname: NinepointStationDisabled
        eval_time: 11m
        exp_alerts:
          - exp_labels: { severity: warning, station: a }
            exp_annotations: { summary: "The file of a cannot be used. See the station's page for the cause." }

  - interval: 1m
    input_series:
      - { series: 'ninepoint_station_state{instance="one",station="a",simulated="false",state="OFFLINE"}', values: 0x4 1x60 }
      - { series: 'ninepoint_station_state{instance="one",station="b",simulated="false",state="OFFLINE"}', values: 1x65 }
      - { series: 'ninepoint_station_state{instance="two",station="b",simulated="false",state="OFFLINE"}', values: 0x65 }
    alert_rule_test:
      - { alertname: NinepointStationOffline, eval_time: 6m, exp_alerts: [] }
      - alertname: NinepointStationOffline
        eval_time: 8m
        exp_alerts:
          - exp_labels: { severity: critical, station: a }
            exp_annotations: { summary: "No server controls a. Its panels may still be powered." }

  - interval: 1m
    input_series:
      - { series: 'ninepoint_slots{station="a",simulated="false",state="WAITING"}', values: 0x4 1x60 }
      - { series: 'ninepoint_slots{station="demo",simulated="true",state="WAITING"}', values: 1x65 }
    alert_rule_test:
      - { alertname: NinepointRunWaiting, eval_time: 19m, exp_alerts: [] }
      - alertname: NinepointRunWaiting
        eval_time: 21m
        exp_alerts:
          - exp_labels: { severity: warning, station: a }
            exp_annotations: { summary: "A run at a is waiting for an operator." }

  - interval: 1m
    input_series:
      - { series: 'ninepoint_slots{station="a",simulated="false",state="INTERRUPTED"}', values: 0x4 1x60 }
      - { series: 'ninepoint_slots{station="demo",simulated="true",state="INTERRUPTED"}', values: 1x65 }
    alert_rule_test:
      - { alertname: NinepointSoakInterrupted, eval_time: 14m, exp_alerts: [] }
      - alertname: NinepointSoakInterrupted
        eval_time: 16m
        exp_alerts:
          - exp_labels: { severity: warning, station: a }
            exp_annotations: { summary: "A soak at a is interrupted, and its exposure time is not being counted." }

  - interval: 1m
    input_series:
      - { series: 'ninepoint_chamber_alarm{station="a",simulated="false"}', values: 0x4 1x5 }
    alert_rule_test:
      - { alertname: NinepointChamberAlarm, eval_time: 4m, exp_alerts: [] }
      - alertname: NinepointChamberAlarm
        eval_time: 5m
        exp_alerts:
          - exp_labels: { severity: critical, station: a }
            exp_annotations: { summary: "The chamber of a reports an alarm." }

  - interval: 1m
    input_series:
      - { series: 'ninepoint_chamber_temperature_celsius{station="a",simulated="false"}', values: 45x130 }
      - { series: 'ninepoint_chamber_set_temperature_celsius{station="a",simulated="false"}', values: 50x130 }
      - { series: 'ninepoint_chamber_temperature_celsius{station="ramping",simulated="false"}', values: 25+0.5x50 50x80 }
      - { series: 'ninepoint_chamber_set_temperature_celsius{station="ramping",simulated="false"}', values: 50x130 }
    alert_rule_test:
      - { alertname: NinepointChamberOffSetPoint, eval_time: 119m, exp_alerts: [] }
      - alertname: NinepointChamberOffSetPoint
        eval_time: 121m
        exp_alerts:
          - exp_labels: { severity: warning, station: a }
            exp_annotations: { summary: "The chamber of a has been more than 3 °C from its set point for 2 hours." }

  - interval: 1m
    input_series:
      - { series: 'ninepoint_instrument_errors_total{station="a",simulated="false",instrument="meter",kind="timeout"}', values: 0x9 2x10 3+2x15 }
    alert_rule_test:
      - { alertname: NinepointInstrumentErrors, eval_time: 20m, exp_alerts: [] }
      - alertname: NinepointInstrumentErrors
        eval_time: 30m
        exp_alerts:
          - exp_labels: { severity: warning, station: a, instrument: meter }
            exp_annotations: { summary: "The meter of a fails repeatedly. Check its cable and power." }

  - interval: 1m
    input_series:
      - { series: 'ninepoint_calibration_expiry_timestamp_seconds{station="a",simulated="false",instrument="meter"}', values: 2592600x20 }
      - { series: 'ninepoint_calibration_expiry_timestamp_seconds{station="overdue",simulated="false",instrument="meter"}', values: 0x20 }
    alert_rule_test:
      - { alertname: NinepointCalibrationDue, eval_time: 9m, exp_alerts: [] }
      - alertname: NinepointCalibrationDue
        eval_time: 11m
        exp_alerts:
          - exp_labels: { severity: warning, station: a, instrument: meter }
            exp_annotations: { summary: "The calibration of the meter of a expires within 30 days." }

  - interval: 1m
    input_series:
      - { series: 'ninepoint_calibration_expiry_timestamp_seconds{station="a",simulated="false",instrument="meter"}', values: 600x20 }
    alert_rule_test:
      - { alertname: NinepointCalibrationOverdue, eval_time: 9m, exp_alerts: [] }
      - alertname: NinepointCalibrationOverdue
        eval_time: 11m
        exp_alerts:
          - exp_labels: { severity: critical, station: a, instrument: meter }
            exp_annotations: { summary: "The calibration of the meter of a has expired." }

  - interval: 1m
    input_series:
      - { series: 'ninepoint_station_drifting{station="a",simulated="false"}', values: 0x4 1x20 }
    alert_rule_test:
      - { alertname: NinepointStationDrifting, eval_time: 14m, exp_alerts: [] }
      - alertname: NinepointStationDrifting
        eval_time: 16m
        exp_alerts:
          - exp_labels: { severity: warning, station: a }
            exp_annotations: { summary: "a reads differently from the other stations. Test a golden sample on it." }

  - interval: 1m
    input_series:
      - { series: 'ninepoint_runs_total{station="a",simulated="false",reference="true",state="FINISHED",verdict="FAIL"}', values: 0x4 1x10 }
      - { series: 'ninepoint_runs_total{station="b",simulated="false",reference="false",state="FINISHED",verdict="FAIL"}', values: 0+1x15 }
    alert_rule_test:
      - { alertname: NinepointReferenceFailed, eval_time: 4m, exp_alerts: [] }
      - alertname: NinepointReferenceFailed
        eval_time: 6m
        exp_alerts:
          - exp_labels: { severity: critical, station: a }
            exp_annotations: { summary: "A golden sample failed on a. Do not rely on the station's verdicts until it is checked." }

  - interval: 1m
    input_series:
      - { series: 'ninepoint_runs_total{station="a",simulated="false",reference="false",state="FINISHED",verdict="PASS"}', values: 0+1x30 }
      - { series: 'ninepoint_runs_total{station="a",simulated="false",reference="false",state="STOPPED",verdict="FAIL"}', values: 0+1x30 }
      - { series: 'ninepoint_runs_total{station="b",simulated="false",reference="false",state="FINISHED",verdict="PASS"}', values: 0+2x30 }
      - { series: 'ninepoint_runs_total{station="b",simulated="false",reference="true",state="FINISHED",verdict="FAIL"}', values: 0+1x30 }
      - { series: 'ninepoint_runs_total{station="b",simulated="false",reference="false",state="ERROR",verdict="INCOMPLETE"}', values: 0+1x30 }
    alert_rule_test:
      - { alertname: NinepointPassRateLow, eval_time: 12m, exp_alerts: [] }
      - alertname: NinepointPassRateLow
        eval_time: 20m
        exp_alerts:
          - exp_labels: { severity: warning, station: a }
            exp_annotations: { summary: "Less than 90 % of the runs judged at a in 2 hours have passed." }

  - interval: 1m
    input_series:
      - { series: 'ninepoint_unreviewed_changes{instance="one"}', values: 0x4 1x20 }
      - { series: 'ninepoint_unreviewed_changes{instance="two"}', values: 0x4 1x20 }
      - { series: 'ninepoint_import_failures{instance="one"}', values: 0x4 2x20 }
      - { series: 'ninepoint_import_failures{instance="two"}', values: 0x25 }
    alert_rule_test:
      - { alertname: NinepointUnreviewedChange, eval_time: 4m, exp_alerts: [] }
      - alertname: NinepointUnreviewedChange
        eval_time: 6m
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations: { summary: "An engineer has retired or rolled back limits, a route, a meter correction or a panel model. A second engineer must review it." }
      - { alertname: NinepointImportFailed, eval_time: 19m, exp_alerts: [] }
      - alertname: NinepointImportFailed
        eval_time: 21m
        exp_alerts:
          - exp_labels: { severity: warning, instance: one }
            exp_annotations: { summary: "one has a file in its recipes folder that cannot be imported. See the Change control page for the cause." }

  - interval: 1m
    input_series:
      - { series: 'ninepoint_tokens_expiring{instance="one"}', values: 0x4 1x10 }
    alert_rule_test:
      - { alertname: NinepointTokenExpiring, eval_time: 3m, exp_alerts: [] }
      - alertname: NinepointTokenExpiring
        eval_time: 7m
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations: { summary: "An API token expires within 14 days. Issue a new one, and then revoke the old one." }

  - interval: 1m
    input_series:
      - { series: 'ninepoint_setting_differs{instance="one",setting="time zone"}', values: 1x30 }
      - { series: 'ninepoint_setting_differs{instance="two",setting="time zone"}', values: 1x30 }
      - { series: 'ninepoint_setting_differs{instance="one",setting="release"}', values: 1x10 0x20 }
    alert_rule_test:
      - { alertname: NinepointServersDiffer, eval_time: 10m, exp_alerts: [] }
      - alertname: NinepointServersDiffer
        eval_time: 20m
        exp_alerts:
          - exp_labels: { severity: warning, setting: time zone }
            exp_annotations: { summary: "The servers differ in time zone. Their logs show the values. Use the same value on every server." }
