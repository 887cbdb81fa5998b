package io.ninepoint.cli;

import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.CheckText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Checks as a table for a terminal, followed by whatever needs explaining. */
final class CheckTable {
    private CheckTable() {}

    /** Every line ends in a line break. */
    static String render(List<CheckResult> checks) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Check", "Value", "Limit", "Spec source", "Status"));
        checks.forEach(check -> rows.add(List.of(
                check.label(),
                CheckText.value(check),
                CheckText.limit(check),
                sourceOf(check),
                check.status() + (check.marginal() ? " (marginal)" : ""))));
        int[] widths = new int[rows.get(0).size()];
        rows.forEach(row ->
                Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            String line = IntStream.range(0, widths.length)
                    .mapToObj(
                            i -> row.get(i) + " ".repeat(widths[i] - row.get(i).length()))
                    .collect(Collectors.joining("  "));
            text.append(line.stripTrailing()).append('\n');
        }
        String remarks = checks.stream()
                .filter(check -> check.failed() || check.reason() != null || check.note() != null)
                .map(check -> CheckText.sentence(check) + "\n")
                .collect(Collectors.joining());
        return remarks.isEmpty() ? text.toString() : text + "\n" + remarks;
    }

    private static String sourceOf(CheckResult check) {
        return check.limitBy() == null
                ? ""
                : switch (check.limitBy()) {
                    case MAKER -> "manufacturer";
                    case PLANT -> "internal";
                    case RECIPE -> "recipe";
                };
    }
}
