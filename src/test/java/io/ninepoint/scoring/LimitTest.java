package io.ninepoint.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.ninepoint.scoring.CheckResult.Status;
import io.ninepoint.text.Text;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitTest {
    private static CheckResult judge(String min, String max, Measured measured) {
        return Limit.ofManufacturer(
                        min == null ? null : new BigDecimal(min), null, max == null ? null : new BigDecimal(max))
                .judge("uniformity", Text.literal("Uniformity"), "", measured);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
    void whatIsNotFiniteNeverPasses(double value) {
        for (Measured measured : List.of(Measured.of(value), Measured.atLeast(value, Text.literal("a bound")))) {
            for (CheckResult check :
                    List.of(judge("1", null, measured), judge(null, "9", measured), judge("1", "9", measured))) {
                assertThat(check.value()).isNull();
                assertThat(Verdict.of(List.of(check))).isEqualTo(Verdict.INCOMPLETE);
            }
        }
    }

    @Test
    void binaryRoundingDoesNotMoveAValueOffItsLimit() {
        assertThat(judge(null, "0.3", Measured.of(0.1 + 0.2)).status()).isEqualTo(Status.PASS);
        assertThat(judge("0.8", null, Measured.of(0.7 + 0.1)).status()).isEqualTo(Status.PASS);
        assertThat(judge(null, "0.3", Measured.of(0.300000001)).status()).isEqualTo(Status.FAIL);
    }

    @ParameterizedTest
    @CsvSource({"3200,,3200,PASS", "3200,,3199,MISSING", ",9,8,MISSING", ",9,10,FAIL", "1,9,5,MISSING", ",,5,REPORTED"})
    void aLowerBoundDecidesOnlyWhatItCan(String min, String max, double bound, Status status) {
        assertThat(judge(min, max, Measured.atLeast(bound, Text.literal("a bound")))
                        .status())
                .isEqualTo(status);
    }

    @Test
    void unmatchedProbesAreMarkedBesideAnEarlierNote() throws Exception {
        CheckResult plain = judge("1", null, Measured.atLeast(2, Text.literal("a bound")));
        ObjectMapper json = new ObjectMapper();
        String written = json.writeValueAsString(plain.fromUnmatchedProbes());
        CheckResult stored = json.readValue(written, CheckResult.class);

        assertThat(json.writeValueAsString(plain)).doesNotContain("unmatched");
        assertThat(written).contains("\"unmatchedProbes\":true");
        assertThat(stored.unmatchedProbes()).isTrue();
        assertThat(stored.note()).startsWith("a bound; unmatched probes");
        assertThat(stored.noteWording().english()).isEqualTo(stored.note());
    }

    @Test
    void aPassNeedsEveryLimitedCheck() {
        CheckResult pass = judge("1", null, Measured.of(2));
        CheckResult gap = judge("1", null, Measured.missing(Text.literal("no reading")));
        assertThat(Verdict.of(List.of())).isEqualTo(Verdict.INCOMPLETE);
        assertThat(Verdict.of(List.of(pass, gap))).isEqualTo(Verdict.INCOMPLETE);
        assertThat(Verdict.of(List.of(pass, judge(null, null, Measured.missing(Text.literal("no reading"))))))
                .isEqualTo(Verdict.PASS);
        assertThat(Verdict.of(List.of(pass, gap, judge("1", null, Measured.of(0)))))
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void aFailureIsNeverShownAsEqualToItsLimit() {
        assertThat(CheckText.sentence(judge(null, "1.33", Measured.of(1.33004))).english())
                .isEqualTo("Uniformity is 1.33004, above the manufacturer's maximum of 1.33.");
        Random random = new Random(8);
        for (int i = 0; i < 2000; i++) {
            CheckResult check = judge(
                    null, "1.33", Measured.of(1.33 + random.nextGaussian() * Math.pow(10, -random.nextInt(1, 16))));
            boolean looksOver = new BigDecimal(CheckText.value(check)).compareTo(new BigDecimal("1.33")) > 0;
            assertThat(looksOver).as("%s", check).isEqualTo(check.status() == Status.FAIL);
        }
    }
}
