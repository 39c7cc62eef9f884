package org.qanvas.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class SearchViewModelTest {
    private final SearchViewModel search = new SearchViewModel();

    private void offer(String... titles) {
        search.offer(Arrays.stream(titles)
                .map(title -> SearchEntry.of(title, () -> {}))
                .toList());
    }

    private List<String> find(String typed) {
        search.query().set(typed);
        return search.found().get().stream().map(SearchEntry::title).toList();
    }

    @Test
    void findsWordsInAnyOrderWhateverTheirCaseAndAccents() {
        offer("Service time of buy at Café", "Service time of browse at Café", "Servers at Café");
        assertThat(find("CAFE buy ti")).containsExactly("Service time of buy at Café");
        assertThat(find("cafe disk")).isEmpty();
        assertThat(find(" (")).hasSize(3);
    }

    @Test
    void wholeWordsBeatBeginningsWhichBeatMiddles() {
        offer("Cobweb 1", "Web 10", "Old web 1", "Web 1 cache", "Web 1");
        assertThat(find("web1")).containsExactly("Web 1", "Web 1 cache", "Old web 1", "Web 10", "Cobweb 1");
    }

    @Test
    void theTitleCountsForMoreThanTheDetailAndTheKeywords() {
        search.offer(List.of(
                new SearchEntry("Sweep", "", "export", "", () -> {}),
                new SearchEntry("For JMVA", "File › Export", "", "", () -> {}),
                new SearchEntry("Exporter", "Station", "", "", () -> {})));
        assertThat(find("export")).containsExactly("Exporter", "For JMVA", "Sweep");
    }

    @Test
    void theMarkStaysWithinTheListAndTypingReturnsItToTheBest() {
        offer("Disk 1", "Disk 2", "CPU");
        search.move(10);
        assertThat(search.markedEntry().orElseThrow().title()).isEqualTo("CPU");
        find("disk");
        assertThat(search.markedEntry().orElseThrow().title()).isEqualTo("Disk 1");
        find("tape");
        search.move(-1);
        assertThat(search.markedEntry()).isEmpty();
    }
}
