package io.ninepoint.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.ninepoint.engine.Reading;
import io.ninepoint.panel.Models;
import io.ninepoint.panel.PanelModel;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeatMapTest {
    private static final PanelModel NINE = Models.with("").value();

    private static Reading white(int step, int point, double lv, String discarded) {
        return new Reading(
                "white", null, null, point, lv, null, null, step, Instant.EPOCH, discarded, null, null, null, null);
    }

    @Test
    void showsOnlyTheLatestMeasurementAndNothingDiscarded() {
        HeatMap map = HeatMap.of(
                List.of(
                        white(1, 9, 900, null),
                        white(3, 5, 500, null),
                        white(3, 1, 440, null),
                        white(3, 2, 10, "cut short")),
                NINE,
                null);
        assertThat(map.cells())
                .filteredOn(cell -> cell.lv() != null)
                .extracting(HeatMap.Cell::point, HeatMap.Cell::percent, HeatMap.Cell::shade)
                .containsExactly(tuple(1, 88.0, 2), tuple(5, 100.0, 0));
    }

    @Test
    void aDeadPanelIsDrawnDark() {
        assertThat(HeatMap.of(List.of(white(1, 1, 0, null)), NINE, null)
                        .cells()
                        .get(0)
                        .shade())
                .isEqualTo(7);
    }

    @Test
    void aPointOutsideTheLayoutIsDrawnOnlyWhileItIsWanted() {
        PanelModel auo = Models.example("B116XW03").value();
        assertThat(HeatMap.of(List.of(), auo, null).cells()).hasSize(13);
        assertThat(HeatMap.of(List.of(), auo, 15).cells())
                .hasSize(14)
                .last()
                .extracting(HeatMap.Cell::point)
                .isEqualTo(15);
    }
}
