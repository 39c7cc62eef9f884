package org.qanvas.app.shell;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;

/** Gives the items of one menu distinct letters, and marks those in their texts. */
final class Mnemonics {
    private static final char MARK = '_';

    /** Under this key a marked item keeps its text as it was given. */
    private static final Object PLAIN_TEXT = new Object();

    private final List<String> texts;
    private final Map<Character, Integer> owners = new HashMap<>();

    private Mnemonics(List<String> texts) {
        this.texts = texts;
    }

    /**
     * The place of each text's letter; absent for a text whose letters are all needed by others. First letters are handed
     * out first, and then those that begin a word. A text that finds all its letters taken has another text move on to
     * a free one, which makes this a maximum bipartite matching by augmenting paths, at a cost of texts times letters for each.
     */
    static List<OptionalInt> places(List<String> texts) {
        Mnemonics letters = new Mnemonics(texts);
        letters.forEachWithout(
                item -> letters.takeFree(item, letters.candidates(item).limit(1)));
        letters.forEachWithout(item ->
                letters.takeFree(item, letters.candidates(item).filter(place -> letters.beginsWord(item, place))));
        letters.forEachWithout(item -> letters.displace(item, new HashSet<>()));
        return IntStream.range(0, texts.size()).mapToObj(letters::place).toList();
    }

    /** Marks a letter in the text of each item, and returns the items by their letters in lower case. */
    static Map<Character, MenuItem> mark(List<? extends MenuItem> menu) {
        List<? extends MenuItem> items =
                menu.stream().filter(Mnemonics::canBeMarked).toList();
        List<String> texts = items.stream().map(Mnemonics::plainText).toList();
        List<OptionalInt> places = places(texts);
        Map<Character, MenuItem> byLetter = new HashMap<>();
        for (int i = 0; i < items.size(); i++) {
            MenuItem item = items.get(i);
            String text = texts.get(i);
            item.setMnemonicParsing(places.get(i).isPresent());
            places.get(i).ifPresent(place -> {
                item.getProperties().put(PLAIN_TEXT, text);
                item.setText(text.substring(0, place) + MARK + text.substring(place));
                byLetter.put(Character.toLowerCase(text.charAt(place)), item);
            });
        }
        return byLetter;
    }

    /** Takes the mark out of an item's text, unless the item has been given another text since. */
    static void unmark(MenuItem item) {
        item.setMnemonicParsing(false);
        item.setText(plainText(item));
        item.getProperties().remove(PLAIN_TEXT);
    }

    static String plainText(MenuItem item) {
        String text = Objects.requireNonNullElse(item.getText(), "");
        return item.getProperties().get(PLAIN_TEXT) instanceof String plain
                        && text.replaceFirst(String.valueOf(MARK), "").equals(plain)
                ? plain
                : text;
    }

    /** A bound text can't be changed. An item whose graphic is a label has its name there, and only a remark as its text. */
    private static boolean canBeMarked(MenuItem item) {
        return item.isVisible() && !item.textProperty().isBound() && !(item.getGraphic() instanceof Label);
    }

    /** A short first word has the fewest other letters, so it chooses first. */
    private void forEachWithout(IntConsumer action) {
        IntStream.range(0, texts.size())
                .filter(item -> !owners.containsValue(item))
                .boxed()
                .sorted(Comparator.comparingLong(item -> texts.get(item)
                        .chars()
                        .takeWhile(Character::isLetterOrDigit)
                        .count()))
                .forEach(action::accept);
    }

    private void takeFree(int item, IntStream places) {
        places.mapToObj(place -> letter(item, place))
                .filter(letter -> !owners.containsKey(letter))
                .findFirst()
                .ifPresent(letter -> owners.put(letter, item));
    }

    private boolean displace(int item, Set<Character> tried) {
        List<Character> letters = candidates(item)
                .mapToObj(place -> letter(item, place))
                .sorted(Comparator.comparing(owners::containsKey))
                .toList();
        for (char letter : letters) {
            Integer owner = owners.get(letter);
            if (tried.add(letter) && (owner == null || displace(owner, tried))) {
                owners.put(letter, item);
                return true;
            }
        }
        return false;
    }

    private OptionalInt place(int item) {
        return candidates(item)
                .filter(place -> Objects.equals(owners.get(letter(item, place)), item))
                .findFirst();
    }

    /**
     * The places of a text's letters: the first, then those that begin a word from the last word back, then the rest. JavaFX takes the first underscore for the mark and
     * shows the rest as it is, so a mark must come before any underscore that the user typed.
     */
    private IntStream candidates(int item) {
        String text = texts.get(item);
        int end = text.indexOf(MARK) < 0 ? text.length() : text.indexOf(MARK);
        return IntStream.range(0, end)
                .filter(place -> Character.isLetterOrDigit(text.charAt(place)))
                .boxed()
                .sorted(Comparator.comparing((Integer place) -> place > 0)
                        .thenComparingInt(place -> beginsWord(item, place) ? -place : place))
                .mapToInt(Integer::intValue);
    }

    private boolean beginsWord(int item, int place) {
        return place == 0 || texts.get(item).charAt(place - 1) == ' ';
    }

    private char letter(int item, int place) {
        return Character.toLowerCase(texts.get(item).charAt(place));
    }
}
