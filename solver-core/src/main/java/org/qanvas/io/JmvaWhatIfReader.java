package org.qanvas.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.qanvas.edit.NameWithArguments;
import org.qanvas.edit.Renames;
import org.qanvas.edit.Target;
import org.qanvas.expression.Expression;
import org.qanvas.expression.TypedNumbers;
import org.qanvas.model.Cause;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.model.WhatIf;
import org.qanvas.util.Limits;
import org.qanvas.util.Maps;
import org.qanvas.util.Numbers;
import org.qanvas.util.Spelling;

/** Reads a JMVA file's what-if settings as one sweep over all their combinations. */
final class JmvaWhatIfReader {
    /** Each kind of number, by a word that its what-if's type holds. */
    private static final Map<String, Target.Kind> KINDS = Map.of(
            "arrival",
            Target.Kind.ARRIVAL_RATE,
            "customer",
            Target.Kind.POPULATION,
            "demand",
            Target.Kind.SERVICE,
            "mix",
            Target.Kind.MIX,
            "server",
            Target.Kind.SERVERS);

    private final Set<String> variables;
    private final ReadContext reading;
    private final Map<Target, String> axes = new LinkedHashMap<>();
    private Model model;
    private String metric = "";

    private JmvaWhatIfReader(Model model, Set<String> variables, ReadContext reading) {
        this.model = model;
        this.variables = variables;
        this.reading = reading;
    }

    /** The model with its sweep. A variable that a what-if varies becomes a parameter, with the first value. */
    static Model read(Model model, List<XmlElement> whatIfs, Set<String> variables, ReadContext reading) {
        JmvaWhatIfReader reader = new JmvaWhatIfReader(model, variables, reading);
        for (XmlElement whatIf : whatIfs) {
            try {
                reader.add(whatIf);
            } catch (ModelException unusable) {
                reading.warn(whatIf.line(), "The what-if setting is left out. " + unusable.getMessage());
            }
        }
        return reader.axes.isEmpty()
                ? model
                : reader.model.withWhatIf(WhatIf.NONE.withSweeps(
                        List.of(new WhatIf.Sweep(List.copyOf(reader.axes.values()), reader.metric))));
    }

    /**
     * Adds an axis. If the setting names a class, its values are that class's own. If it names none, they are factors
     * on the numbers of all classes, and a new parameter stands for the factor.
     */
    private void add(XmlElement whatIf) {
        String chain = whatIf.get("classname");
        String station = whatIf.get("stationname");
        Target.Kind kind = kind(whatIf);
        boolean multiplies = chain.isEmpty() && kind != Target.Kind.SERVERS;
        Target named = multiplies
                ? Target.of(Target.Kind.PARAMETER, freeFactor())
                : Target.parse(target(kind, station, chain).toString(), model);
        double visits = named.kind() == Target.Kind.SERVICE
                ? Target.of(Target.Kind.VISITS, station, chain).value(model)
                : 1;
        List<String> values = values(whatIf, visits);
        Optional<String> variable = multiplies || kind == Target.Kind.MIX ? Optional.empty() : variableAt(named);
        Target target =
                variable.map(name -> Target.of(Target.Kind.PARAMETER, name)).orElse(named);
        if (axes.putIfAbsent(target, target + "=" + String.join(",", values)) != null) {
            throw target.fault(Cause.CONFLICT, "An earlier one varies " + target + " already.");
        }
        if (variable.isPresent()) {
            defineVariable(target, values.get(0), whatIf.line());
        } else if (multiplies) {
            applyFactor(target, kind, station);
        }
        if (metric.isEmpty()) {
            metric = defaultMetric(kind, chain);
        }
    }

    /** The variable that the file has in place of a number, if it has one there. */
    private Optional<String> variableAt(Target number) {
        return variables.stream()
                .filter(name -> Expression.quote(name).equals(number.get(model).text()))
                .findFirst();
    }

    private void defineVariable(Target parameter, String firstValue, int line) {
        model = parameter.set(model, new Quantity(firstValue));
        reading.warn(
                line,
                "'$" + parameter.label() + "' is a parameter now, with the first of its values, " + firstValue
                        + ". The sweep has them all.");
    }

    /** Adds a parameter with the value 1, and multiplies every chain's number of one kind by it. */
    private void applyFactor(Target factor, Target.Kind kind, String station) {
        List<Chain> chains = model.chains().stream()
                .map(chain -> multiplied(chain, kind, station, factor.toString()))
                .toList();
        model = factor.set(model, 1).withChains(chains);
    }

    /** What to plot, for the varied chain or else the first. An open chain's throughput is only its arrival rate. */
    private String defaultMetric(Target.Kind kind, String chain) {
        Chain watched = model.chain(chain).orElse(model.chains().get(0));
        String name = kind == Target.Kind.ARRIVAL_RATE || watched.isOpen() ? "responseTime" : "throughput";
        return new NameWithArguments(name, List.of(watched.name())).toString();
    }

    private Target.Kind kind(XmlElement whatIf) {
        String type = whatIf.get("type").toLowerCase(Locale.ROOT);
        List<Target.Kind> kinds = KINDS.entrySet().stream()
                .filter(e -> type.contains(e.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        if (kinds.size() != 1
                || model.chains().isEmpty()
                || (kinds.get(0) == Target.Kind.MIX && whatIf.get("classname").isEmpty())) {
            throw new ModelException(
                    Cause.BAD_FILE,
                    Element.MODEL,
                    "Its type '" + Spelling.excerpt(whatIf.get("type")) + "' is unknown, or lacks a class.");
        }
        return kinds.get(0);
    }

    private static Target target(Target.Kind kind, String station, String chain) {
        return kind == Target.Kind.SERVICE
                ? Target.of(kind, station, chain)
                : Target.of(kind, kind == Target.Kind.SERVERS ? station : chain);
    }

    /** A name for a factor that no parameter or variable has. */
    private String freeFactor() {
        Map<String, Quantity> taken = new LinkedHashMap<>(model.parameters());
        variables.forEach(name -> taken.put(name, Quantity.of(0)));
        return Renames.free(model.withParameters(taken), Element.Type.PARAMETER, "factor");
    }

    /**
     * The values as an axis spells them. JMVA varies demands, so those are divided by the visits to give service times.
     */
    private static List<String> values(XmlElement whatIf, double visits) {
        List<String> values = Pattern.compile(";")
                .splitAsStream(whatIf.get("values"))
                .limit(Limits.SWEEP_POINTS + 1L)
                .map(value -> Numbers.exact(Numbers.tidy(withinLimits(TypedNumbers.parse(value) / visits))))
                .toList();
        if (values.isEmpty() || values.size() > Limits.SWEEP_POINTS) {
            throw new ModelException(
                    Cause.OUT_OF_RANGE,
                    Element.MODEL,
                    "It must have from 1 to the limit of " + Numbers.count(Limits.SWEEP_POINTS)
                            + " points in a sweep.");
        }
        return values;
    }

    private static double withinLimits(double value) {
        return Math.max(-Limits.MAGNITUDE, Math.min(Limits.MAGNITUDE, value));
    }

    private static Chain multiplied(Chain chain, Target.Kind kind, String station, String factor) {
        if (kind == Target.Kind.SERVICE && chain.service().containsKey(station)) {
            return chain.withService(Maps.with(
                    chain.service(), station, new Quantity(chain.service().get(station) + " * " + factor)));
        }
        if (kind == Target.Kind.ARRIVAL_RATE && chain.isOpen()) {
            return chain.withArrivalRate(new Quantity(chain.arrivalRate() + " * " + factor));
        }
        return kind == Target.Kind.POPULATION && !chain.isOpen()
                ? chain.withPopulation(new Quantity("floor(" + chain.population() + " * " + factor + " + 0.5)"))
                : chain;
    }
}
