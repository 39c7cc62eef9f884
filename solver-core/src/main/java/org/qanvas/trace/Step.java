package org.qanvas.trace;

import java.util.List;
import java.util.Map;

/**
 * One step of a solver. Formulas are in a small part of TeX, and never hold the user's names.
 *
 * @param text what the step does, in words
 * @param formula the general formula, in symbols
 * @param worked the formula with a {@code #} for each of the numbers
 * @param numbers the values that take the place of the marks, in order
 * @param written the cells that the step fills, with their values
 * @param read the cells that it uses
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
