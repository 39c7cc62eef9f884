package org.qanvas.io;

import java.util.stream.Stream;
import org.qanvas.model.Model;
import org.qanvas.model.WhatIf;

/** The format numbers of model files. A file has the lowest that tells all of its model, so older releases open most. */
final class Formats {
    static final int FIRST = 1;

    /** Adds copies. An older release refuses such a file, where it would else solve the model without them. */
    static final int WITH_COPIES = 2;

    static final int LATEST = WITH_COPIES;

    private Formats() {}

    static int neededBy(Model model) {
        boolean hasCopies = Stream.concat(
                        Stream.of(model), model.whatIf().scenarios().stream().map(WhatIf.Scenario::model))
                .flatMap(own -> own.stations().stream())
                .anyMatch(station -> station.details().copies() != null);
        return hasCopies ? WITH_COPIES : FIRST;
    }
}
