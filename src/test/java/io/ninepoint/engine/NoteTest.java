package io.ninepoint.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.ninepoint.text.Text;
import org.junit.jupiter.api.Test;

/** A run that resumes after an upgrade holds notes in the words of the earlier release. */
class NoteTest {
    private static final Run.Note OVERDUE = overdue("2026-01-01");

    @Test
    void aStoredNoteIsRecognisedByItsKeyAndValues() {
        Run.Note stored = new Run.Note(OVERDUE.code(), "Earlier words.", OVERDUE.message());

        assertThat(stored.isRepeatedBy(OVERDUE)).isTrue();
        assertThat(stored.isRepeatedBy(overdue("2026-02-02"))).isFalse();
    }

    @Test
    void aNoteWithNoKeyIsRecognisedByItsCodeAndValues() {
        Run.Note stored = new Run.Note(OVERDUE.code(), "The calibration of meter ran out on 2026-01-01.", null);

        assertThat(stored.isRepeatedBy(OVERDUE)).isTrue();
        assertThat(stored.isRepeatedBy(overdue("2026-02-02"))).isFalse();
        assertThat(stored.isRepeatedBy(new Run.Note("another", OVERDUE.wording())))
                .isFalse();
    }

    @Test
    void aNoteWithNoKeyDoesNotHideANewCause() {
        Run.Note stored = new Run.Note("link-retry", "An attempt failed. the port COM3 was lost.", null);

        assertThat(stored.isRepeatedBy(retry(Text.of("link_port_lost", "COM3"))))
                .isTrue();
        assertThat(stored.isRepeatedBy(retry(Text.of("link_port_missing", "COM3"))))
                .isFalse();
    }

    @Test
    void aLateSignalWithNoKeyDoesNotHideALateBacklight() {
        Run.Note stored = new Run.Note("power-delay", "The signal came later than 150 ms.", null);

        assertThat(stored.isRepeatedBy(new Run.Note("power-delay", Text.of("note_backlight_late", "50 ms"))))
                .isFalse();
    }

    private static Run.Note overdue(String day) {
        return new Run.Note("calibration-overdue", Text.of("note_calibration_ran_out", "meter", day));
    }

    private static Run.Note retry(Text cause) {
        return new Run.Note("link-retry", Text.of("note_link_retry", cause));
    }
}
