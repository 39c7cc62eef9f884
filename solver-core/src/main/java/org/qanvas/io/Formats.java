package org.qanvas.io;

import java.util.LinkedHashSet;
import java.util.Set;
import org.qanvas.model.Model;

/** The format numbers of model files. A file has the lowest that tells all of its model, so older releases open most. */
final class Formats {
    static final int FIRST = 1;

    /** Adds copies, and all that goes beyond product form. An older release refuses such a file, where it would else solve another model. */
    static final int SECOND = 2;

    static final int LATEST = SECOND;

    private Formats() {}

    static int neededBy(Model model) {
        return secondFormatFields(model).isEmpty() ? FIRST : SECOND;
    }

    /** The fields of the model's file, its scenarios included, that format 1 lacks or that have a value which it lacks. */
    static Set<String> secondFormatFields(Model model) {
        Set<String> fields = new LinkedHashSet<>();
        model.stations()
                .forEach(station -> fields.addAll(JsonDetails.written(station).keySet()));
        model.chains().forEach(chain -> fields.addAll(JsonDetails.written(chain).keySet()));
        if (!model.details().regions().isEmpty()) {
            fields.add("regions");
        }
        model.whatIf().scenarios().forEach(scenario -> fields.addAll(secondFormatFields(scenario.model())));
        return fields;
    }
}
