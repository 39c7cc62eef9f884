package org.qanvas.io;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.model.Rates;
import org.qanvas.model.Station;
import org.qanvas.model.StationDetails;
import org.qanvas.util.Spelling;

/** Reads a station's settings from its row of a table. */
final class CsvStationReader {
    private static final Pattern KIND = Pattern.compile("(?iu)queue|delay");

    /** The numbers of servers that make a delay. IS stands for infinite server. */
    private static final Pattern INFINITE = Pattern.compile("(?iu)inf|infinite|infinity|∞|delay|is");

    private static final Pattern BETWEEN_RATES = Pattern.compile("[;\\h]+");

    private final CsvGrid grid;
    private final CsvColumns columns;
    private final CsvGrid.Row row;
    private final Element station;
    private final ReadContext reading;

    CsvStationReader(CsvGrid grid, CsvColumns columns, CsvGrid.Row row, ReadContext reading) {
        this.grid = grid;
        this.columns = columns;
        this.row = row;
        this.station = Element.station(row.at(columns.nameColumn));
        this.reading = reading;
    }

    Station read() {
        String serversCell = columns.setting(row, CsvSetting.SERVERS);
        boolean infinite = INFINITE.matcher(serversCell).matches();
        boolean delay = kindIsDelay() || infinite;
        Quantity servers = serversCell.isEmpty() || infinite ? null : number(serversCell, "The number of servers");
        Rates rates = rates();
        // One server is the default. It is kept only at a delay without rates, where it is a contradiction to report.
        boolean defaultServers = Quantity.of(1).equals(servers) && (rates != null || !delay);
        return new Station(
                station.name(),
                delay ? Station.Kind.DELAY : Station.Kind.QUEUE,
                defaultServers ? null : servers,
                rates,
                discipline(),
                null,
                null,
                StationDetails.NONE.withCopies(copies()));
    }

    private @Nullable Quantity copies() {
        String cell = columns.setting(row, CsvSetting.COPIES);
        return cell.isEmpty() ? null : number(cell, "The number of copies");
    }

    private boolean kindIsDelay() {
        String kind = columns.setting(row, CsvSetting.KIND);
        if (!kind.isEmpty() && !KIND.matcher(kind).matches()) {
            throw fault("Its kind is '" + Spelling.excerpt(kind) + "', but must be queue or delay."
                    + Spelling.suggest(kind, List.of("queue", "delay")));
        }
        return kind.equalsIgnoreCase("delay");
    }

    /** A formula if the cell has an n in it, and else a list of numbers. */
    private @Nullable Rates rates() {
        String cell = columns.setting(row, CsvSetting.RATES);
        if (cell.isEmpty()) {
            return null;
        }
        if (cell.contains("n")) {
            return new Rates.Formula(cell);
        }
        return new Rates.Table(BETWEEN_RATES
                .splitAsStream(cell)
                .map(rate -> number(rate, "The rate"))
                .toList());
    }

    private Station.Discipline discipline() {
        String cell = columns.setting(row, CsvSetting.DISCIPLINE);
        if (cell.isEmpty()) {
            return Station.Discipline.PS;
        }
        return Arrays.stream(Station.Discipline.values())
                .filter(discipline -> discipline.name().equalsIgnoreCase(cell))
                .findFirst()
                .orElseThrow(() ->
                        fault("Its discipline is '" + Spelling.excerpt(cell) + "', but must be ps, fcfs or lcfs."));
    }

    private Quantity number(String cell, String what) {
        return grid.number(cell, row.line(), station, what);
    }

    private ModelException fault(String message) {
        return reading.fault(row.line(), station, message);
    }
}
