package org.qanvas.app.cli;

import java.util.Map;
import org.qanvas.analysis.Sensitivity;
import org.qanvas.app.report.AvailabilityTables;
import org.qanvas.app.report.Column;
import org.qanvas.app.report.Table;
import org.qanvas.util.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sensitivity",
        description = "Derivatives of an exact result in every time, rate, probability, shape and parameter.",
        footer = {"", "Example:", "  qanvas sensitivity samples/cpu-memory.json --of availability"})
final class SensitivityCommand extends ReportCommand {
    @Parameters(paramLabel = "FILE", description = "A model.")
    private String file = "";

    @Option(
            names = "--of",
            required = true,
            paramLabel = "MEASURE",
            description =
                    "A measure's name, a result such as 'responseTime(users)' or availability, or a formula such as 'n(Disk)'.")
    private String measure = "";

    @Option(names = "--one-unit-fewer", description = "Add the measure with one job fewer in each closed chain.")
    private boolean fewer;

    @Override
    public Integer call() {
        return withModel(file, model -> {
            Sensitivity sensitivity = Sensitivity.of(network(model).model(), measure, run());
            Map<String, Double> reduced = fewer ? Sensitivity.oneUnitFewer(model, measure, run()) : Map.of();
            Table table = AvailabilityTables.sensitivity(model, sensitivity);
            Table units = AvailabilityTables.oneUnitFewer(Column.of(measure), sensitivity.value(), reduced);
            print(
                    file,
                    () -> json(sensitivity, reduced),
                    () -> measure + " = " + Numbers.probability(sensitivity.value()) + "\n\n" + table.text() + "\n"
                            + sensitivity.method() + "\n" + (fewer ? "\n" + units.text() : ""),
                    () -> fewer ? units : table);
        });
    }

    private Json json(Sensitivity sensitivity, Map<String, Double> reduced) {
        Json derivatives = new Json();
        for (Sensitivity.Derivative one : sensitivity.derivatives()) {
            Json json = new Json().put("derivative", one.derivative()).put("elasticity", one.elasticity());
            one.error().ifPresent(error -> json.put("error", error));
            derivatives.put(one.target().label(), one.remark().isEmpty() ? json : json.put("remark", one.remark()));
        }
        Json json = new Json()
                .put("measure", measure)
                .put("value", sensitivity.value())
                .put("derivatives", derivatives)
                .put("method", sensitivity.method());
        return fewer ? json.put("oneUnitFewer", reduced) : json;
    }
}
