package io.ninepoint.scoring;

import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Readings;
import io.ninepoint.optics.Spot;
import io.ninepoint.panel.Optics;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.text.Text;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Each level of the data sheet's grey table in % of white, beside its typical value.
 *
 * @param bits the depth at which the greys are shown, which a generator may keep below the panel's
 */
public record GreyTable(PanelModel panel, int bits) {
    public Set<Spot> needs() {
        return panel.optics().greyTable().stream()
                .flatMap(grey -> Stream.of(Pattern.WHITE, shown(grey)))
                .map(panel.layout()::atCentre)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    public List<CheckResult> score(Readings readings) {
        return panel.optics().greyTable().stream()
                .map(grey -> Limit.ofManufacturer(null, grey.typ(), null)
                        .judge(
                                "grey-" + grey.level(),
                                Text.of("check_grey", grey.level()),
                                "%",
                                CheckInputs.evaluate(
                                        readings, panel.layout().centre(), inputs -> measure(grey, inputs))))
                .toList();
    }

    private Pattern shown(Optics.Grey grey) {
        return Pattern.grey(
                Math.rint((double) grey.level() * Pattern.fullScale(bits) / Pattern.fullScale(panel.bits())), bits);
    }

    private Measured measure(Optics.Grey grey, CheckInputs inputs) {
        Pattern pattern = shown(grey);
        for (Pattern each : List.of(Pattern.WHITE, pattern)) {
            if (inputs.readings().isDark(inputs.centre(each))) {
                return Measured.missing(Text.of("check_under_meter_floor", each.wording()));
            }
        }
        boolean nearest = bits != panel.bits() && pattern.colour() == Pattern.Colour.GREY;
        return new Measured.Value(
                DecimalMath.ratio(
                        inputs.centre(pattern).lv(),
                        inputs.centre(Pattern.WHITE).lv(),
                        100),
                false,
                nearest ? Text.of("check_shown_bits", pattern.wording(), bits) : null);
    }
}
