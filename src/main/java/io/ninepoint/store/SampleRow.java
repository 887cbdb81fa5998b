package io.ninepoint.store;

import io.ninepoint.engine.Sample;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One sample of a run, numbered from 1 without gaps. */
@Entity
@Table(name = "sample")
@IdClass(RowKey.class)
public class SampleRow extends PanacheEntityBase {
    @Id
    public String runId;

    @Id
    public int seq;

    public long takenAt;
    public double elapsedSeconds;
    public double exposureSeconds;
    public @Nullable String uncounted;
    public @Nullable Double temperature;
    public @Nullable Double humidity;
    public @Nullable Double logicAmps;
    public @Nullable Double backlightAmps;
    public @Nullable Double lv;
    public @Nullable Double x;
    public @Nullable Double y;
    public @Nullable Double changeSeconds;

    Sample sample() {
        return new Sample(
                Instant.ofEpochMilli(takenAt),
                elapsedSeconds,
                exposureSeconds,
                uncounted,
                temperature,
                humidity,
                logicAmps,
                backlightAmps,
                lv,
                x,
                y,
                changeSeconds);
    }
}
