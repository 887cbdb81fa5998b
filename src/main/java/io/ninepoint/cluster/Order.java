package io.ninepoint.cluster;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.ninepoint.engine.Answer;
import io.ninepoint.engine.Baseline;
import io.ninepoint.engine.Job;
import io.ninepoint.engine.JobTexts;
import io.ninepoint.engine.Run;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Problem;
import io.ninepoint.line.Line;
import io.ninepoint.line.StartRequest;
import io.ninepoint.station.Busy;
import io.ninepoint.station.DoctorReport;
import io.ninepoint.store.StoredJson;
import io.ninepoint.store.Unavailable;
import io.ninepoint.text.Text;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Something that only a station's driver can do, as it travels there from the server that was asked. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
@JsonSubTypes({
    @JsonSubTypes.Type(Order.Start.class),
    @JsonSubTypes.Type(Order.Stop.class),
    @JsonSubTypes.Type(Order.Respond.class),
    @JsonSubTypes.Type(Order.Examine.class),
    @JsonSubTypes.Type(Order.Trace.class)
})
sealed interface Order {
    Object carryOut(Line line);

    /** It carries its texts, so that it runs what the asking server showed. */
    record Start(
            StartRequest request,
            JobTexts texts,
            @Nullable String test,
            @Nullable Duration testTime,
            @Nullable Baseline baseline)
            implements Order {
        static Start of(StartRequest request, Job job) {
            return new Start(request, JobTexts.of(job), job.test(), job.testTime(), job.baseline());
        }

        Job job() {
            return texts.read().with(test, testTime, baseline);
        }

        @Override
        public Run carryOut(Line line) {
            return line.start(request, this::job);
        }
    }

    record Stop(String run, String by) implements Order {
        @Override
        public Run carryOut(Line line) {
            return line.stop(run, by);
        }
    }

    record Respond(String run, Answer answer) implements Order {
        @Override
        public Run carryOut(Line line) {
            return line.answer(run, answer);
        }
    }

    record Examine(String station) implements Order {
        @Override
        public DoctorReport carryOut(Line line) {
            return line.examine(station);
        }
    }

    record Trace(String station, String instrument) implements Order {
        @Override
        public String carryOut(Line line) {
            return line.trace(station, instrument);
        }
    }

    /** The result as JSON, or else the refusal, which the asking server throws as the driver did. */
    record Reply(@Nullable String result, List<Problem> problems, boolean busy, Text message) {
        static Reply of(Supplier<Object> work) {
            try {
                return new Reply(StoredJson.write(work.get()), List.of(), false, Text.empty());
            } catch (BadInput bad) {
                return new Reply(null, bad.problems(), false, Text.empty());
            } catch (Busy | Unavailable refused) {
                return new Reply(null, List.of(), refused instanceof Busy, refused.wording());
            } catch (RuntimeException e) {
                System.getLogger(Order.class.getName())
                        .log(System.Logger.Level.ERROR, "A request from another server failed", e);
                return new Reply(null, List.of(), false, Text.of("server_driver_failed"));
            }
        }

        <T> T as(Class<T> type) {
            if (result != null) {
                return StoredJson.read(result, type);
            }
            if (!problems.isEmpty()) {
                throw new BadInput(problems);
            }
            throw busy ? new Busy(message) : new Unavailable(message);
        }
    }
}
