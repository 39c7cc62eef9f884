package org.qanvas.app.plot;

import java.awt.Color;
import java.util.List;
import org.qanvas.app.drawing.Theme;

/**
 * The colour and marker of a series, in any theme.
 *
 * @param index the position of the colour in its palette
 * @param shade how far the colour is moved towards the ink, or if negative towards the background
 */
public record Look(Palette palette, int index, double shade, Marker marker) {
    /** For a result that belongs to no chain and no station. */
    public static final Look NEUTRAL = new Look(Palette.INK, 0, 0, Marker.CIRCLE);
    /** For what a result is compared with. */
    static final Look MUTED = new Look(Palette.MUTED, 0, 0, Marker.CIRCLE);

    /** The shades of a family of curves. The palest still stands out from the background. */
    private static final double PALEST = -0.35;

    private static final double DEEPEST = 0.6;

    /** The share of the way to the ink that a colour moves once its markers are used up. */
    private static final double SHADE_STEP = 0.2;

    /** Where a colour comes from. */
    public enum Palette {
        CHAIN,
        CATEGORY,
        BOTTLENECK,
        INK,
        MUTED
    }

    /** The colour that the canvas gives the chain at this position in the model. */
    static Look ofChain(int index) {
        return new Look(Palette.CHAIN, index, 0, Marker.nth(index));
    }

    /** A look that no chain has. When the colours come round again, they meet other markers. */
    static Look ofCategory(int index) {
        return new Look(
                Palette.CATEGORY,
                index % Theme.CATEGORY_COUNT,
                0,
                Marker.nth(index % Theme.CATEGORY_COUNT + index / Theme.CATEGORY_COUNT));
    }

    Look asBottleneck() {
        return new Look(Palette.BOTTLENECK, 0, 0, marker);
    }

    boolean isBottleneck() {
        return palette == Palette.BOTTLENECK;
    }

    /** One of several ordered curves of the same thing: they keep its colour, from pale to deep. */
    Look inFamily(int member, int members) {
        if (members == 1) {
            return this;
        }
        double place = PALEST + (DEEPEST - PALEST) * member / (members - 1);
        // Ink has no deeper shades, so its family starts from the muted colour.
        return new Look(palette == Palette.INK ? Palette.MUTED : palette, index, place, Marker.nth(member));
    }

    /** Another look for each attempt, starting with this one: first other markers, then deeper shades. */
    Look varied(int attempt) {
        int round = attempt / Marker.values().length;
        double deeper = round == 0 ? shade : 1 - (1 - shade) / (1 + SHADE_STEP * round);
        return new Look(
                palette, index, deeper, Marker.nth(List.of(Marker.values()).indexOf(marker) + attempt));
    }

    public Color color(Theme theme) {
        Color plain = switch (palette) {
            case CHAIN -> theme.series(index);
            case CATEGORY -> theme.category(index);
            case BOTTLENECK -> theme.warning();
            case INK -> theme.ink();
            case MUTED -> theme.muted();
        };
        return Theme.blend(plain, shade < 0 ? theme.background() : theme.ink(), Math.abs(shade));
    }
}
