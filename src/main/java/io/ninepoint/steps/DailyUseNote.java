package io.ninepoint.steps;

import io.ninepoint.engine.Run;
import io.ninepoint.engine.Task;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.text.Text;
import io.ninepoint.time.Durations;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Notes on the record that a plan exceeds the operating time per day that the manufacturer recommends. */
final class DailyUseNote {
    private static final Duration DAY = Duration.ofDays(1);

    private DailyUseNote() {}

    static Optional<Run.Note> of(PanelModel model, List<Task> tasks) {
        Duration lit = tasks.stream().map(Task::litTime).reduce(Duration.ZERO, Duration::plus);

        Duration advised =
                model.imageSticking() == null ? null : model.imageSticking().dailyUse();
        if (advised != null && lit.compareTo(advised) > 0 && mostInADay(tasks).compareTo(advised) > 0) {
            return Optional.of(new Run.Note("daily-use", Text.of("note_daily_use", mostInADay(tasks), advised)));
        }
        return Optional.empty();
    }

    /** Of the days that begin with a step. A step that switches the panel is taken to spread its lit time evenly. */
    private static Duration mostInADay(List<Task> tasks) {
        double most = 0;
        for (int first = 0; first < tasks.size(); first++) {
            double left = Durations.seconds(DAY);
            double lit = 0;
            for (int next = first; next < tasks.size() && left > 0; next++) {
                double whole = Durations.seconds(tasks.get(next).planned());
                double part = Math.min(left, whole);
                lit += part == 0 ? 0 : Durations.seconds(tasks.get(next).litTime()) * part / whole;
                left -= part;
            }
            most = Math.max(most, lit);
        }
        return Duration.ofSeconds(Math.round(most));
    }
}
