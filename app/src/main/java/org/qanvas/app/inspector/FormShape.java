package org.qanvas.app.inspector;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.qanvas.app.document.Document;
import org.qanvas.app.document.Selection;
import org.qanvas.app.drawing.Theme;
import org.qanvas.edit.Links;
import org.qanvas.edit.UpCondition;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Rates;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;
import org.qanvas.network.Groups;

/**
 * Everything that decides which fields the inspector has, as against what they show. The form is rebuilt only when this
 * changes, so that an edit doesn't replace the field that is being typed in.
 *
 * @param opening counts the models that have been opened
 */
record FormShape(
        Selection selection,
        Theme theme,
        int opening,
        List<String> parameters,
        List<String> measures,
        String timeUnit,
        Optional<UpCondition> clauses,
        List<String> groupsLeftOut,
        List<StationShape> stations,
        List<ChainShape> chains) {

    /**
     * A station has {@code listedRates} only if its rates are a table.
     *
     * @param showsCopies a delay and a group have that field only while they have copies
     */
    record StationShape(
            String name,
            StationKind kind,
            boolean hasRole,
            boolean hasRates,
            OptionalInt listedRates,
            boolean showsCopies) {
        static StationShape of(Station station) {
            OptionalInt listed = station.rates() instanceof Rates.Table table
                    ? OptionalInt.of(table.values().size())
                    : OptionalInt.empty();
            return new StationShape(
                    station.name(),
                    StationKind.of(station),
                    station.role() != null,
                    station.rates() != null,
                    listed,
                    StationEntries.showsCopies(station));
        }
    }

    record ChainShape(String name, boolean open, List<String> stations, List<Routing.Link> links) {
        static ChainShape of(Chain chain) {
            return new ChainShape(
                    chain.name(), chain.isOpen(), List.copyOf(chain.service().keySet()), Links.of(chain));
        }
    }

    static FormShape of(Document document, Theme theme) {
        Model model = document.model();
        return new FormShape(
                document.selection(),
                // Only the forms of a selection have colours of chains. The model's own may hold a question, which a
                // rebuild would drop.
                document.selection().isEmpty() ? Theme.LIGHT : theme,
                document.openings().get(),
                List.copyOf(model.parameters().keySet()),
                List.copyOf(model.measures().keySet()),
                model.timeUnit(),
                ConditionViewModel.asClauses(model),
                Groups.leftOut(model),
                model.stations().stream().map(StationShape::of).toList(),
                model.chains().stream().map(ChainShape::of).toList());
    }
}
