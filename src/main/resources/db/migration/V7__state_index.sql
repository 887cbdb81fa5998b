-- Stopped runs and equipment faults are few, and a search for them would otherwise read every run.
create index run_state on run (state, started_at);
