package org.qanvas.util;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NumberedNamesTest {
    @Test
    void numbersInNamesCountByTheirValue() {
        List<String> ordered = List.of(
                "", "7", "cache", "Disk", "Disk2", "disk03", "Disk10", "Disk10 b", "Disk" + "9".repeat(30), "Web");
        List<String> reversed = new ArrayList<>(ordered);
        Collections.reverse(reversed);
        assertThat(reversed.stream().sorted(NumberedNames::compare)).containsExactlyElementsOf(ordered);
    }

    @Test
    void aStemLacksTheNumberOrTheLoneCapital() {
        assertThat(Stream.of("Disk", "Disk 2", "Disk10", "Disk B", "Disk B2").map(NumberedNames::stem))
                .containsOnly("Disk");
        assertThat(NumberedNames.stem("Main DB")).isEqualTo("Main DB");
    }

    @Test
    void numberedNamesGatherWhereTheFirstOfThemStood() {
        assertThat(NumberedNames.gathered(List.of("Users", "App 10", "DB", "App 2", "Cache"), name -> name))
                .containsExactly("Users", "App 2", "App 10", "DB", "Cache");
    }
}
