package org.qanvas.app.ui;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The entries that have all the typed words, in any order, with the best match first and one of them marked. */
public final class SearchViewModel {
    /** Letters and digits make separate words, so that "web1" finds "Web 1". */
    private static final Pattern WORD = Pattern.compile("\\p{L}+|\\p{N}+");

    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");

    private final StringProperty query = new SimpleStringProperty("");
    private final ReadOnlyObjectWrapper<List<SearchEntry>> found = new ReadOnlyObjectWrapper<>(List.of());
    private final IntegerProperty marked = new SimpleIntegerProperty();
    private List<Indexed> entries = List.of();

    /** How a typed word occurs in an entry, from the best way to none. */
    private enum Fit {
        WORD_OF_TITLE,
        START_IN_TITLE,
        START_IN_DETAIL,
        INSIDE_TITLE,
        START_IN_KEYWORDS,
        NONE
    }

    private record Indexed(SearchEntry entry, List<String> title, List<String> detail, List<String> keywords) {
        static Indexed of(SearchEntry entry) {
            return new Indexed(entry, words(entry.title()), words(entry.detail()), words(entry.keywords()));
        }

        Fit fit(String typed) {
            if (title.contains(typed)) {
                return Fit.WORD_OF_TITLE;
            }
            if (anyStarts(title, typed)) {
                return Fit.START_IN_TITLE;
            }
            if (anyStarts(detail, typed)) {
                return Fit.START_IN_DETAIL;
            }
            if (title.stream().anyMatch(word -> word.contains(typed))) {
                return Fit.INSIDE_TITLE;
            }
            return anyStarts(keywords, typed) ? Fit.START_IN_KEYWORDS : Fit.NONE;
        }

        private static boolean anyStarts(List<String> words, String typed) {
            return words.stream().anyMatch(word -> word.startsWith(typed));
        }
    }

    /** Better fits come first; among equals, a title that begins as typed, and then the shorter title. */
    private record Match(SearchEntry entry, List<Fit> fits, boolean beginsOtherwise, int length) {
        static final Comparator<Match> BEST_FIRST = Comparator.comparing(Match::fits, Match::compareFits)
                .thenComparing(Match::beginsOtherwise)
                .thenComparingInt(Match::length);

        static Match of(Indexed indexed, List<String> typed) {
            List<Fit> worstFirst = typed.stream()
                    .map(indexed::fit)
                    .sorted(Comparator.reverseOrder())
                    .toList();
            boolean begins = String.join(" ", indexed.title()).startsWith(String.join(" ", typed));
            return new Match(
                    indexed.entry(), worstFirst, !begins, indexed.title().size());
        }

        private static int compareFits(List<Fit> a, List<Fit> b) {
            return Arrays.compare(a.toArray(Fit[]::new), b.toArray(Fit[]::new));
        }
    }

    public SearchViewModel() {
        query.addListener((property, old, text) -> search());
    }

    public StringProperty query() {
        return query;
    }

    /** With nothing typed, all entries in the order in which they were offered. */
    public ReadOnlyObjectProperty<List<SearchEntry>> found() {
        return found.getReadOnlyProperty();
    }

    /** The place, among those found, of the entry that Enter picks. */
    public IntegerProperty marked() {
        return marked;
    }

    public Optional<SearchEntry> markedEntry() {
        return found.get().stream().skip(marked.get()).findFirst();
    }

    /** Replaces the entries, and keeps what is typed. Of entries that match equally well, the earlier comes first. */
    public void offer(List<SearchEntry> offered) {
        entries = offered.stream().map(Indexed::of).toList();
        search();
    }

    /** Moves the mark down, or up for a negative number, and stops at the ends. */
    public void move(int rows) {
        marked.set(Math.max(0, Math.min(found.get().size() - 1, marked.get() + rows)));
    }

    private void search() {
        List<String> typed = words(query.get());
        marked.set(0);
        found.set(typed.isEmpty() ? entries.stream().map(Indexed::entry).toList() : ranked(typed));
    }

    private List<SearchEntry> ranked(List<String> typed) {
        return entries.stream()
                .map(entry -> Match.of(entry, typed))
                .filter(match -> !match.fits().contains(Fit.NONE))
                .sorted(Match.BEST_FIRST)
                .map(Match::entry)
                .toList();
    }

    private static List<String> words(String text) {
        String bare = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("");
        return WORD.matcher(bare.toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
