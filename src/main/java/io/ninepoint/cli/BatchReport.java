package io.ninepoint.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.ninepoint.input.Problem;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.CheckText;
import io.ninepoint.scoring.Verdict;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints the results of many panels as they are scored, so that they are never all in memory. */
final class BatchReport {
    private final Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);

    private BatchReport() {}

    /** Returns the exit status of the worst verdict. */
    static int print(Stream<Scored> results, List<Problem> warnings, PrintWriter out, boolean json) throws IOException {
        BatchReport batch = new BatchReport();
        Iterator<Scored> each = results.iterator();
        if (json) {
            batch.printJson(each, warnings, out);
        } else {
            batch.printTable(each, out);
        }
        return Exit.of(Stream.of(Verdict.FAIL, Verdict.INCOMPLETE, Verdict.PASS)
                .filter(batch.counts::containsKey)
                .findFirst()
                .orElse(Verdict.INCOMPLETE));
    }

    private void printJson(Iterator<Scored> results, List<Problem> warnings, PrintWriter out) throws IOException {
        try (JsonGenerator json = new ObjectMapper()
                .createGenerator(out)
                .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                .useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeArrayFieldStart("items");
            while (results.hasNext()) {
                Scored result = results.next();
                counts.merge(result.verdict(), 1, Integer::sum);
                json.writeObject(result);
            }
            json.writeEndArray();
            if (!warnings.isEmpty()) {
                json.writeObjectField("warnings", warnings);
            }
            json.writeEndObject();
        }
        out.println();
    }

    private void printTable(Iterator<Scored> results, PrintWriter out) {
        String model = "";
        out.printf(Locale.ROOT, "%-20s  %-10s  %s%n", "Serial", "Verdict", "Cause");
        while (results.hasNext()) {
            Scored result = results.next();
            counts.merge(result.verdict(), 1, Integer::sum);
            model = result.panel();
            out.println(String.format(Locale.ROOT, "%-20s  %-10s  %s", result.serial(), result.verdict(), cause(result))
                    .stripTrailing());
        }
        out.println("\n" + model + ": "
                + counts.entrySet().stream()
                        .map(count -> count.getValue() + " " + count.getKey())
                        .collect(Collectors.joining(", ")));
    }

    private static String cause(Scored result) {
        Stream<CheckResult> checks = result.checks().stream();
        return switch (result.verdict()) {
            case PASS -> "";
            case FAIL ->
                checks.filter(CheckResult::failed)
                        .map(check -> CheckText.sentence(check).english())
                        .collect(Collectors.joining(" "));
            case INCOMPLETE ->
                checks.filter(check -> check.status() == CheckResult.Status.MISSING && check.hasLimit())
                        .map(CheckResult::id)
                        .collect(Collectors.joining(", ", "Missing: ", ""));
        };
    }
}
