package io.ninepoint.optics;

import io.ninepoint.text.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Point numbers in few words. */
public final class Ranges {
    private Ranges() {}

    /** Such as "1 to 9, 21, 22". */
    public static String of(Collection<Integer> numbers) {
        return wording(numbers).english();
    }

    public static Text wording(Collection<Integer> numbers) {
        List<Integer> sorted = numbers.stream().sorted().toList();
        List<Text> parts = new ArrayList<>();
        int first = 0;
        while (first < sorted.size()) {
            int last = first;
            while (last + 1 < sorted.size() && sorted.get(last + 1) == sorted.get(last) + 1) {
                last++;
            }
            last = last - first < 2 ? first : last;
            parts.add(
                    last == first
                            ? Text.literal(sorted.get(first).toString())
                            : Text.of("check_range", sorted.get(first), sorted.get(last)));
            first = last + 1;
        }
        return Text.withCommas(parts);
    }
}
