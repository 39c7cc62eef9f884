package org.qanvas.trace;

import java.util.List;
import java.util.Map;

/**
 * One step of a solver. Formulas are in a small part of TeX, and never hold the user's names.
 *
 * @param worked the formula with a {@code #} for each of the numbers
 * @param angles for a node of a contour, its angle on each circle
 */
public record Step(
        String text,
        String formula,
        String worked,
        List<Double> numbers,
        Map<SheetCell, Double> written,
        List<SheetCell> read,
        Map<String, Double> angles) {}
