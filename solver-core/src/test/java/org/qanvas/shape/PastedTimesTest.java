package org.qanvas.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qanvas.model.ModelException;

class PastedTimesTest {
    private static MeasuredTimes read(String text) {
        PastedTimes pasted = new PastedTimes(text);
        return pasted.read(pasted.likeliestColumn());
    }

    private static void assertRead(List<Double> times, String unit, String... texts) {
        for (String text : texts) {
            assertThat(read(text)).as(text).isEqualTo(new MeasuredTimes(times, unit));
        }
    }

    @Test
    void readsColumnsListsAndDecimalCommas() {
        assertRead(
                List.of(1.5, 20.0, 0.25),
                "",
                "1.5\n20\n0.25",
                "\ufeff1.5\r\n\r\n 20 \r\n.25\r\n",
                "1.5\r20\r2.5E-1",
                "1.5,20,0.25",
                "1.5, 20, 0.25",
                "1.5 20  0.25",
                "1.5\t20\t0.25",
                "1,5\n20\n0,25",
                "1,5;20;0,25",
                "1,5 20 0,25",
                "1,5, 20, 0,25",
                "1,500\n20\n0,250",
                "[1.5, 20, 0.25]",
                "[\n 1.5,\n 20,\n 0.25\n]",
                "c(1.5, 20, 0.25)",
                "\"1,5\"\n\"20\"\n\"0,25\"",
                "１．５\n２０\n０．２５",
                "# run 3\n1.5\n20\n0.25",
                "Run 3\nServer A\n1.5\n20\n0.25",
                "1.5 20\n0.25",
                "1.5\t\n20\t\n0.25\t");
        assertRead(List.of(12.0, 150.0, 110.0), "", "12,150,110", "12 150 110");
    }

    @Test
    void readsMarksOfThousandsWhereTheOtherTimesExplainThem() {
        assertRead(
                List.of(1234.0, 987.5, 2000.25),
                "",
                "1,234\n987.5\n2,000.25",
                "1.234\n987,5\n2.000,25",
                "1 234\n987,5\n2 000,25",
                "1\u00a0234\n987,5\n2\u202f000,25",
                "1'234\n987.5\n2'000.25");
    }

    @Test
    void takesTheUnitFromTheHeadingOrTheTimes() {
        assertRead(
                List.of(1.5, 2000.0),
                "ms",
                "Latency (ms)\n1.5\n2000",
                "latency_ms\n1.5\n2000",
                "Zeit [ms]\n1,5\n2000",
                "Time, ms\n1,5\n2000,0",
                "Time in ms\n1.5\n2000",
                "1.5 ms\n2 s",
                "1.5ms 2s",
                "1,5 ms; 2 s",
                "1.5 ms, 2000 ms");
        assertRead(List.of(83.5, 3600.0), "s", "00:01:23.5\n1:00:00");
    }

    @Test
    void picksTheColumnOfTimesInATableAndOffersTheOthers() {
        assertRead(
                List.of(12.0, 15.0),
                "",
                "id,time\n7,12\n9,15",
                "1\t12\n2\t15",
                "GET,12\nPUT,15",
                "GET 12\nPUT 15",
                "2024-01-05 10:00;12\n2024-01-05 10:01;15");
        PastedTimes table = new PastedTimes("Results\nid;wait (s);bytes\n1;0,5;300\n2;1,5;100");
        assertThat(table.columns().stream().map(table::nameOf).toList()).isEqualTo(List.of("id", "wait (s)", "bytes"));
        assertThat(table.read(table.likeliestColumn())).isEqualTo(new MeasuredTimes(List.of(0.5, 1.5), "s"));
        assertThat(table.read(2).times()).isEqualTo(List.of(300.0, 100.0));
    }

    @Test
    void refusesWhatItWouldHaveToGuess() {
        Map.of(
                        "1\n2\nN/A\n4",
                        "Line 3: 'N/A' is not a time",
                        "1\n\n-2",
                        "Line 3: '-2' is negative",
                        "1,234\n2,345",
                        "more than one way",
                        "1,234\n987",
                        "could mean 1234 or 1.234",
                        "1 ms\n2",
                        "Line 2",
                        "3 apples\n4",
                        "Line 1",
                        "a\t1\nb\t2\nTotal\t3",
                        "sums up",
                        "0\n0",
                        "no time above 0",
                        "",
                        "no time above 0",
                        "1\n1e999",
                        "too large")
                .forEach((text, words) -> {
                    String message = catchThrowableOfType(ModelException.class, () -> read(text))
                            .getMessage();
                    assertThat(message).contains(words);
                });
    }

    @Test
    void aBadFirstTimeIsNeitherSkippedAsAHeadingNorHidesItsColumn() {
        for (String bad : List.of("n/a", "NaN", "#DIV/0!", "about 3")) {
            assertThatThrownBy(() -> read("wait (ms)\n" + bad + "\n4")).hasMessageStartingWith("Line 2");
            assertThatThrownBy(() -> read("id,wait\n1," + bad + "\n2,4")).hasMessageStartingWith("Line 2");
        }
        assertRead(List.of(4.0), "ms", "id,WAIT (MS)\n1,\n2,4", "Waits in ms\nDisk\n4");
    }

    @Test
    void knowsTheMeanAndTheScv() {
        assertThat(read("8 4 0 4").mean()).isEqualTo(4);
        assertThat(read("8 4 0 4").scv()).isEqualTo(0.5);
    }
}
