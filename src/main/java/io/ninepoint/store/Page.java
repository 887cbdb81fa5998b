package io.ninepoint.store;

import io.ninepoint.input.BadInput;
import java.util.List;

/**
 * Part of a long list.
 *
 * @param page counted from 0
 * @param more whether another page follows
 */
public record Page<T>(List<T> items, int page, int size, boolean more) {
    /** @param found up to one more than the page holds */
    public static <T> Page<T> of(List<T> found, int page, int size) {
        return new Page<>(found.stream().limit(size).toList(), page, size, found.size() > size);
    }

    /** How many items come before a page. It refuses a page or a size that is out of range. */
    public static int offset(int page, int size, int largestSize) {
        if (size < 1 || size > largestSize || page < 0 || (long) page * size > Integer.MAX_VALUE) {
            throw new BadInput(
                    "there is no page " + page + " of size " + size,
                    "Count pages from 0, and give a size from 1 to " + largestSize);
        }
        return page * size;
    }
}
