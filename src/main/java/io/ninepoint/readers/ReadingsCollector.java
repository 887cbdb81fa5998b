package io.ninepoint.readers;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Problem;
import io.ninepoint.input.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Collects the panels and warnings from a table of readings. */
final class ReadingsCollector {
    private static final int MAX_PANELS = 20_000;
    private static final int MAX_WARNINGS = 20;
    private static final int LONGEST_SERIAL = 64;
    /** Columns that say nothing of the light, or that only repeat what is worked out from it. */
    private static final Pattern HARMLESS = Pattern.compile(
            "|#|no|nr|n|id|index|seq|step|sample( id| no)?|patch|date|time|date ?/? ?time|timestamp|remarks?|notes?|comments?"
                    + "|operator|station|lot|line|shift|result|judge(ment)?|t|tc|tcp|cct|duv|z|备注|備註|时间|時間|日期|비고");

    private record Entry(@Nullable String serial, Repeats readings) {}

    private final Table table;
    private final List<Entry> panels = new ArrayList<>();
    private final List<Problem> warnings;

    ReadingsCollector(Table table, List<Problem> earlier) {
        this.table = table;
        warnings = new ArrayList<>(earlier);
    }

    Repeats addPanel(@Nullable String serial) {
        if (panels.size() == MAX_PANELS) {
            throw new BadInput("the file has more than " + MAX_PANELS + " panels", "Split the file");
        }
        if (serial != null
                && (serial.length() > LONGEST_SERIAL || serial.chars().anyMatch(Character::isISOControl))) {
            throw new BadInput(
                    Words.quote(serial) + " is not a valid serial",
                    "Give 1 to " + LONGEST_SERIAL + " printable characters");
        }
        Repeats readings = new Repeats();
        panels.add(new Entry(serial, readings));
        return readings;
    }

    void warn(int line, String cause, String remedy) {
        if (warnings.size() < MAX_WARNINGS) {
            warnings.add(new Problem(table.file(), line, cause, remedy));
        }
    }

    void warnOfIgnored(List<Heading> ignored, String remedy) {
        List<String> names = ignored.stream()
                .filter(heading -> !HARMLESS.matcher(heading.name()).matches())
                .map(heading -> Words.quote(heading.text()))
                .toList();
        if (!names.isEmpty()) {
            warn(
                    table.headerLine(),
                    (names.size() == 1 ? "this column is ignored: " : "these columns are ignored: ")
                            + names.stream().limit(MAX_WARNINGS).collect(Collectors.joining(", "))
                            + (names.size() > MAX_WARNINGS ? " and more" : ""),
                    remedy);
        }
    }

    SavedReadings finish(Levels levels, boolean batch) {
        if (panels.isEmpty()) {
            throw table.refusal("there are no readings under the header", "Add one row for each reading");
        }
        long averaged =
                panels.stream().mapToLong(each -> each.readings().averaged()).sum();
        if (averaged > 0) {
            warn(
                    0,
                    averaged + (averaged == 1 ? " reading is" : " readings are")
                            + " the mean of repeated readings that agree",
                    "If they are from different points or panels, add a column named point or serial");
        }
        return new SavedReadings(
                panels.stream()
                        .map(each -> new SavedReadings.Panel(
                                each.serial(), each.readings().means()))
                        .toList(),
                batch,
                levels.bits(),
                List.copyOf(warnings));
    }
}
