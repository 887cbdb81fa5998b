package io.ninepoint.web.chart;

import io.ninepoint.web.Messages;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;

/** What an axis measures, and how it is divided. */
public sealed interface Axis {
    record Tick(double value, String label) {}

    /** An axis fitted to its data. */
    record Scale(double low, double high, List<Tick> ticks) {
        double share(double value) {
            return (value - low) / (high - low);
        }
    }

    String title();

    /** @param room about how many ticks there is room for */
    Scale fit(DoubleSummaryStatistics data, int room);

    /** Round numbers that cover the data, and also {@code including}, such as zero. */
    static Axis numbers(String title, double... including) {
        return new Numbers(title, Arrays.stream(including).boxed().toList());
    }

    /** Values are seconds since the epoch. */
    static Axis time(ZoneId zone) {
        return new Time("", zone);
    }

    /** Names at 1, 2, 3 and so on. Where they do not all fit, some are left out and long ones keep only their end. */
    static Axis categories(String title, List<String> names) {
        return new Categories(title, names);
    }

    record Categories(String title, List<String> names) implements Axis {
        private static final int LETTERS_A_TICK = 8;

        @Override
        public Scale fit(DoubleSummaryStatistics data, int room) {
            int letters = Math.max(3, LETTERS_A_TICK * room / names.size());
            int every = 1 + (names.size() - 1) / (3 * room);
            List<Tick> ticks = new ArrayList<>();
            for (int i = 0; i < names.size(); i += every) {
                int[] name = names.get(i).codePoints().toArray();
                ticks.add(new Tick(
                        i + 1,
                        name.length <= letters
                                ? names.get(i)
                                : "…" + new String(name, name.length - letters + 1, letters - 1)));
            }
            return new Scale(0.5, names.size() + 0.5, ticks);
        }
    }

    record Numbers(String title, List<Double> including) implements Axis {
        @Override
        public Scale fit(DoubleSummaryStatistics data, int room) {
            DoubleSummaryStatistics all = new DoubleSummaryStatistics();
            all.combine(data);
            including.forEach(all::accept);
            double low = all.getCount() == 0 ? 0 : all.getMin();
            double high = all.getCount() == 0 ? 1 : all.getMax();
            if (high - low <= Math.abs(high) * 1e-9) {
                double margin = high == 0 ? 1 : Math.abs(high) * 0.05;
                low -= low == 0 ? 0 : margin;
                high += margin;
            }
            BigDecimal step = roundStep((high - low) / room);
            long first = (long) Math.floor(low / step.doubleValue() + 1e-9);
            long last = (long) Math.ceil(high / step.doubleValue() - 1e-9);
            List<Tick> ticks = java.util.stream.LongStream.rangeClosed(first, last)
                    .mapToObj(n -> step.multiply(BigDecimal.valueOf(n)))
                    .map(value -> new Tick(value.doubleValue(), value.toPlainString()))
                    .toList();
            return new Scale(first * step.doubleValue(), last * step.doubleValue(), ticks);
        }

        private static BigDecimal roundStep(double least) {
            int power = (int) Math.floor(Math.log10(least));
            double lead = least / Math.pow(10, power) - 1e-9;
            return BigDecimal.valueOf(lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10)
                    .scaleByPowerOfTen(power)
                    .stripTrailingZeros();
        }
    }

    record Time(String title, ZoneId zone) implements Axis {
        private static final long DAY = 86_400;
        private static final List<Long> STEPS =
                List.of(60L, 120L, 300L, 900L, 1800L, 3600L, 7200L, 10_800L, 21_600L, 43_200L, DAY);

        @Override
        public Scale fit(DoubleSummaryStatistics data, int room) {
            double from = data.getCount() == 0 ? 0 : data.getMin();
            double to = data.getCount() == 0 ? 0 : data.getMax();
            double margin = Math.max(60, (to - from) * 0.03);
            double low = from - margin;
            double high = to + margin;
            double least = (high - low) / room;
            long step = STEPS.stream()
                    .filter(each -> each >= least)
                    .findFirst()
                    .orElse((long) Math.ceil(least / DAY) * DAY);
            long offset =
                    zone.getRules().getOffset(Instant.ofEpochSecond((long) low)).getTotalSeconds();
            List<Tick> ticks = new ArrayList<>();
            for (long local = (long) Math.ceil((low + offset) / step) * step; local - offset <= high; local += step) {
                // Hours follow a change of the clock. A day's tick may be an hour off, and keeps its date.
                ZonedDateTime at = Instant.ofEpochSecond(local - offset)
                        .atZone(step < DAY ? zone : java.time.ZoneOffset.ofTotalSeconds((int) offset));
                String form = at.toLocalTime().equals(LocalTime.MIDNIGHT) ? Messages.text("axis_day_format") : "HH:mm";
                ticks.add(new Tick(
                        (double) (local - offset),
                        DateTimeFormatter.ofPattern(form, Locale.ENGLISH).format(at)));
            }
            return new Scale(low, high, ticks);
        }
    }
}
