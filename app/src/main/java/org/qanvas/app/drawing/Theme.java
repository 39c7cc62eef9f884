package org.qanvas.app.drawing;

import java.awt.Color;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.Locale;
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

    /** The first of these families that is installed. */
    public static final String FAMILY = Stream.of(
                    "Inter", "Segoe UI", "Helvetica Neue", "Noto Sans", "Liberation Sans", "DejaVu Sans")
            .filter(name ->
                    new Font(name, Font.PLAIN, 12).getFamily(Locale.ROOT).equals(name))
            .findFirst()
            .orElse(Font.SANS_SERIF);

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
