package io.ninepoint.readers;

import static java.util.Objects.requireNonNull;

import io.ninepoint.input.Words;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The roles of the columns in a header with a row for each reading. */
final class Columns {
    private static final List<Role> CODES = List.of(Role.RED_CODE, Role.GREEN_CODE, Role.BLUE_CODE);

    /** From this rank on, neither a luminance's name nor its unit is sure. */
    private static final int UNSURE = 4;

    private final List<Heading> headings;
    private final Map<Role, List<Heading>> byRole = new EnumMap<>(Role.class);
    private final Map<Role, Integer> ranks = new EnumMap<>(Role.class);

    Columns(List<String> cells) {
        headings = Heading.all(cells);
        headings.forEach(this::assign);
        requireAll(CODES);
        requireAll(List.of(Role.ROW, Role.COLUMN));
        requireAll(List.of(Role.U_PRIME, Role.V_PRIME));
        if (!has(Role.TRISTIMULUS_X) || !has(Role.TRISTIMULUS_Y) || !has(Role.TRISTIMULUS_Z)) {
            drop(Role.TRISTIMULUS_X, Role.TRISTIMULUS_Z);
            // A "brightness" may be the backlight's setting, so a Y beside it is kept, and must agree.
            if (has(Role.LV) && ranks.getOrDefault(Role.LV, 0) < UNSURE) {
                drop(Role.TRISTIMULUS_Y);
            } else if (heading(Role.TRISTIMULUS_Y)
                    .filter(y -> y.unitIs(Heading.LUMINANCE_UNIT))
                    .isPresent()) {
                drop(Role.LV);
            }
        }
        byRole.computeIfPresent(Role.SERIAL, (role, found) -> found.subList(0, 1));
        if (has(Role.POINT)) {
            drop(Role.ROW, Role.COLUMN);
        }
        // Beside codes, a "patch" is a number or a free name.
        if (has(Role.RED_CODE) && ranks.getOrDefault(Role.PATTERN, 0) > 0) {
            drop(Role.PATTERN);
        }
        if (has(Role.RED_CODE) && has(Role.LEVEL)) {
            drop(has(Role.PATTERN) ? CODES.toArray(Role[]::new) : new Role[] {Role.LEVEL});
        }
    }

    boolean isHeader() {
        return (has(Role.LV) || has(Role.TRISTIMULUS_Y)) && (namesPictures() || has(Role.POINT) || has(Role.ROW));
    }

    boolean namesPictures() {
        return has(Role.PATTERN) || has(Role.LEVEL) || has(Role.RED_CODE);
    }

    boolean has(Role role) {
        return byRole.containsKey(role);
    }

    Optional<Heading> heading(Role role) {
        return Optional.ofNullable(byRole.get(role)).map(found -> found.get(0));
    }

    /** -1 if there is none. */
    int place(Role role) {
        List<Heading> found = byRole.get(role);
        return found == null ? -1 : found.get(0).column();
    }

    List<Heading> ignored() {
        return headings.stream()
                .filter(heading -> byRole.values().stream().noneMatch(found -> found.contains(heading)))
                .toList();
    }

    void requireDistinct(Table table) {
        for (List<Heading> found : byRole.values()) {
            if (found.size() > 1) {
                throw table.refusal(
                        "two columns have the headings "
                                + Words.quote(found.get(0).text()) + " and "
                                + Words.quote(found.get(1).text()) + ", which have the same meaning",
                        "Rename or remove one. Chromaticity is x and y, and luminance is lv");
            }
        }
    }

    private void assign(Heading heading) {
        String name = heading.name();
        // A heading that is only a unit, such as "cd/m2".
        if (name.isEmpty() && heading.unitIs(Heading.LUMINANCE_UNIT)) {
            offer(Role.LV, 3, heading);
            return;
        }
        boolean lightness = name.equals("l")
                && headings.stream().anyMatch(other -> other.name().equals("a"));
        if (lightness || heading.unitIs("[mcuµ]m|in(ch)?|px|pixels?|deg.*|°")) {
            return;
        }
        for (Role role : Role.values()) {
            int rank = role.rankOf(name);
            if (rank >= 0) {
                Role tristimulus = tristimulus(role, heading);
                boolean unsure = role == Role.LV && rank > 0 && !heading.unitIs(Heading.LUMINANCE_UNIT);
                offer(tristimulus == null ? role : tristimulus, unsure ? UNSURE + rank : rank, heading);
                return;
            }
        }
    }

    /** A capital X or Y is a tristimulus value, except in a header that is all in capitals, such as LV,X,Y. */
    private @Nullable Role tristimulus(Role role, Heading heading) {
        if (role != Role.X && role != Role.Y) {
            return null;
        }
        Role capital = role == Role.X ? Role.TRISTIMULUS_X : Role.TRISTIMULUS_Y;
        if (heading.unitIs(Heading.LUMINANCE_UNIT)) {
            return capital;
        }
        boolean hasZ = headings.stream().anyMatch(other -> Role.TRISTIMULUS_Z.rankOf(other.name()) >= 0);
        if (!heading.spelling().matches("(?i:cie ?)?[XY]")) {
            // In a header that is all in small letters, x, y and z stand beside sx and sy.
            boolean besideOther = role.rankOf(heading.name()) == 0
                    && headings.stream().anyMatch(other -> role.rankOf(other.name()) > 0);
            return hasZ && besideOther ? capital : null;
        }
        boolean hasSmall = headings.stream()
                .anyMatch(other -> !other.spelling().equals(heading.spelling())
                        && role.rankOf(other.name()) >= 0
                        && !other.unitIs(Heading.LUMINANCE_UNIT));
        boolean alone = role == Role.Y && headings.stream().noneMatch(other -> Role.X.rankOf(other.name()) >= 0);
        return hasZ || hasSmall || alone ? capital : null;
    }

    private void offer(Role role, int rank, Heading heading) {
        int best = ranks.getOrDefault(role, Integer.MAX_VALUE);
        if (rank < best) {
            ranks.put(role, rank);
            byRole.put(role, new ArrayList<>());
        }
        if (rank <= best) {
            requireNonNull(byRole.get(role)).add(heading);
        }
    }

    private void requireAll(List<Role> roles) {
        if (!roles.stream().allMatch(this::has)) {
            roles.forEach(byRole::remove);
        }
    }

    private void drop(Role... roles) {
        Stream.of(roles).forEach(byRole::remove);
    }
}
