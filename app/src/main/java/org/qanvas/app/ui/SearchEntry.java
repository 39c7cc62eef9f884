package org.qanvas.app.ui;

/**
 * Something that can be found by typing, and what happens when it is picked.
 *
 * @param detail what kind of thing it is, or where it belongs; shown, and searched after the title
 * @param keywords further words that find it, which are not shown
 * @param shortcut the keys that do the same; empty if there are none
 */
public record SearchEntry(String title, String detail, String keywords, String shortcut, Runnable action) {
    public static SearchEntry of(String title, Runnable action) {
        return new SearchEntry(title, "", "", "", action);
    }
}
