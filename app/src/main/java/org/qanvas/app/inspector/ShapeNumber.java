package org.qanvas.app.inspector;

import java.util.List;
import org.qanvas.edit.Target;
import org.qanvas.model.TimeShape;
import org.qanvas.shape.TimeDistributions;

/** A number that a shape may have, with its label and its targets. */
record ShapeNumber(String name, DetailTerm term, Target.Kind ofService, Target.Kind ofArrivals) {
    private static final List<ShapeNumber> ALL = List.of(
            new ShapeNumber(TimeShape.SCV, DetailTerm.SCV, Target.Kind.SCV, Target.Kind.ARRIVAL_SCV),
            new ShapeNumber(TimeShape.PHASES, DetailTerm.PHASES, Target.Kind.PHASES, Target.Kind.ARRIVAL_PHASES),
            new ShapeNumber(TimeShape.P, DetailTerm.P, Target.Kind.P, Target.Kind.ARRIVAL_P),
            new ShapeNumber(TimeShape.RATIO, DetailTerm.RATIO, Target.Kind.RATIO, Target.Kind.ARRIVAL_RATIO));

    /** The numbers that a shape needs. */
    static List<ShapeNumber> of(TimeShape shape) {
        List<String> needed = TimeDistributions.numberNames(shape);
        return ALL.stream().filter(number -> needed.contains(number.name())).toList();
    }
}
