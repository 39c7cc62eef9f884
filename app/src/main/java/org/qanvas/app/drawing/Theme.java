package org.qanvas.app.drawing;

import java.awt.Color;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.Locale;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;

/** The colours and type of every picture. Series colours are Okabe and Ito's, which colour-blind readers tell apart. */
public record Theme(boolean dark, double textScale) {
    public static final Theme LIGHT = new Theme(false, 1);
    private static final FontRenderContext MEASURING = new FontRenderContext(null, true, true);
    private static final int[] SERIES = {0x0072B2, 0xD55E00, 0x009E73, 0xB5589A, 0xC28400, 0x3D9BD1, 0x6F52B8, 0x57606A
    };
    private static final int[] DARK_SERIES = {
        0x56B4E9, 0xF5893B, 0x2CC79A, 0xE08FC0, 0xF0D442, 0x8C9EFF, 0xC3A6FF, 0xB1BAC4
    };

    /** No chain has these, so that nothing else in a chart is taken for a chain. */
    private static final int[] CATEGORIES = {
        0x7B2FD6, 0xC2185B, 0x1F2A7C, 0x4FA31B, 0xE040C8, 0x00A0B0, 0xF0707A, 0x1B5E20, 0x7C8B9A
    };

    private static final int[] DARK_CATEGORIES = {
        0xA974FF, 0xFF4F81, 0xD5DAFF, 0x62C939, 0xF561E3, 0x4DEEEA, 0xFFB8B0, 0x3F9143, 0x7C8B9A
    };

    /** How many colours {@link #category} has before they repeat. */
    public static final int CATEGORY_COUNT = CATEGORIES.length;

    /** The first of these families that is installed. */
    public static final String FAMILY = Stream.of(
                    "Inter", "Segoe UI", "Helvetica Neue", "Noto Sans", "Liberation Sans", "DejaVu Sans")
            .filter(name ->
                    new Font(name, Font.PLAIN, 12).getFamily(Locale.ROOT).equals(name))
            .findFirst()
            .orElse(Font.SANS_SERIF);

    /** The font of small labels. */
    public static final Font LABEL = font(11, false);

    public Color background() {
        return pick(0xFFFFFF, 0x0D1117);
    }

    public Color canvas() {
        return pick(0xF7F9FC, 0x0A0E14);
    }

    public Color card() {
        return pick(0xFFFFFF, 0x1A212B);
    }

    public Color border() {
        return pick(0xC5CED8, 0x3A434F);
    }

    public Color grid() {
        return pick(0xE6EAEF, 0x222933);
    }

    public Color ink() {
        return pick(0x24292F, 0xDCE3EA);
    }

    public Color muted() {
        return pick(0x57606A, 0x98A2AD);
    }

    public Color accent() {
        return pick(0x0969DA, 0x58A6FF);
    }

    public Color warning() {
        return pick(0x9A6700, 0xE3B341);
    }

    public Color danger() {
        return pick(0xCF222E, 0xFF7B72);
    }

    public Color series(int index) {
        return new Color((dark ? DARK_SERIES : SERIES)[Math.floorMod(index, SERIES.length)]);
    }

    /** The colour of a series that is no chain's, such as a station's. */
    public Color category(int index) {
        return new Color((dark ? DARK_CATEGORIES : CATEGORIES)[Math.floorMod(index, CATEGORY_COUNT)]);
    }

    /** The colour that lies a share of the way from one colour to another. */
    public static Color blend(Color from, Color to, double share) {
        IntBinaryOperator between = (start, end) -> (int) Math.round(start + share * (end - start));
        return new Color(
                between.applyAsInt(from.getRed(), to.getRed()),
                between.applyAsInt(from.getGreen(), to.getGreen()),
                between.applyAsInt(from.getBlue(), to.getBlue()));
    }

    public static Color faded(Color color, double opacity) {
        return new Color(color.getRed(), color.getGreen(), color.getBlue(), (int) (255 * opacity));
    }

    public static Font font(double size, boolean bold) {
        return new Font(FAMILY, bold ? Font.BOLD : Font.PLAIN, (int) Math.round(size));
    }

    public static double width(String text, Font font) {
        return font.getStringBounds(text, MEASURING).getWidth();
    }

    private Color pick(int inLightTheme, int inDarkTheme) {
        return new Color(dark ? inDarkTheme : inLightTheme);
    }
}
