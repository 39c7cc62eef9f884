package org.qanvas.app.inspector;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.qanvas.edit.Renames;
import org.qanvas.edit.TypedTimes;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.network.Parameters;
import org.qanvas.util.Delimited;
import org.qanvas.util.Limits;

/** Puts a block of cells from a spreadsheet into the model table: all of it, or nothing and the reason. */
final class BlockPaste {
    private final ModelGrid grid;
    private final List<List<String>> block;

    /** What stands between the cells of a line. */
    private enum Separator {
        TAB("\t"),
        SEMICOLON(";"),
        COMMA(","),
        SPACES(" +");

        private final String pattern;

        Separator(String pattern) {
            this.pattern = pattern;
        }

        static Separator of(String text) {
            if (text.contains("\t")) {
                return TAB;
            }
            if (text.contains(";")) {
                return SEMICOLON;
            }
            // A comma is a decimal comma, unless it follows a decimal point, precedes a further mark, or precedes a
            // space.
            if (text.matches("(?s).*(\\.\\d+,|,\\d+[.,]|, ).*")) {
                return COMMA;
            }
            // Spaces part only plain numbers, since a name or a formula can hold them.
            return text.matches("[-+\\d.,eE/\\s]*") ? SPACES : TAB;
        }

        boolean holdsCells(String line) {
            return !line.replace(pattern, "").isBlank();
        }

        List<String> split(String line) {
            return Arrays.stream((this == SPACES ? line.strip() : line).split(pattern, -1))
                    .map(cell -> Delimited.unguard(cell.strip().replaceFirst("^\"(.*)\"$", "$1")))
                    .toList();
        }
    }

    BlockPaste(ModelGrid grid, String text) {
        this.grid = grid;
        Separator separator = Separator.of(text);
        block = text.lines()
                .filter(separator::holdsCells)
                .limit(Limits.FILE_VALUES)
                .map(separator::split)
                .toList();
    }

    /** The model with the block's first cell at a place. Rows and columns that carry names go to those names instead. */
    Model into(Model model, int row, int column) {
        if (block.isEmpty()) {
            throw new ModelException(
                    Cause.INCOMPLETE, Element.MODEL, "The clipboard holds no cells. Copy some in a spreadsheet first.");
        }
        if (grid.columns().get(column).part() == Part.RATES) {
            return rates(model, row, column);
        }
        List<String> stations = Renames.names(model, Element.Type.STATION);
        List<String> chains = Renames.names(model, Element.Type.CHAIN);
        List<String> top = block.get(0);
        // The first cell may be the corner above the stations' names.
        boolean namesChains =
                block.size() > 1 && chains.containsAll(top.subList(Math.min(1, top.size() - 1), top.size()));
        List<List<String>> body = block.subList(namesChains ? 1 : 0, block.size());
        boolean namesStations = body.stream().allMatch(cells -> cells.size() > 1 && stations.contains(cells.get(0)));
        int firstNumber = namesStations ? 1 : 0;
        int leftColumn = Math.max(ModelGrid.FIRST_NUMBER_COLUMN, column);
        Model result = model;
        for (int i = 0; i < body.size(); i++) {
            List<String> cells = body.get(i);
            int toRow = namesStations ? stations.indexOf(cells.get(0)) : row + i;
            for (int j = firstNumber; j < cells.size(); j++) {
                int chain = namesChains && j < top.size() ? chains.indexOf(top.get(j)) : -1;
                int toColumn = chain >= 0 ? ModelGrid.FIRST_NUMBER_COLUMN + chain : leftColumn + j - firstNumber;
                result = put(result, toRow, toColumn, cells.get(j));
            }
        }
        return result;
    }

    /** A block of one column holds one station's rates. In a wider block, each row holds a station's. */
    private Model rates(Model model, int row, int column) {
        List<List<String>> lists = block.stream().allMatch(cells -> cells.size() == 1)
                ? List.of(block.stream().map(cells -> cells.get(0)).toList())
                : block;
        Model result = model;
        for (int i = 0; i < lists.size(); i++) {
            if (lists.get(i).size() > 1) {
                lists.get(i).forEach(cell -> requireNumber(model, cell));
            }
            result = changeAt(row + i, column).apply(result, String.join(";", lists.get(i)));
        }
        return result;
    }

    private Model put(Model model, int row, int column, String cell) {
        if (cell.equals(grid.at(row, column).text()) && !grid.at(row, column).placeholder()) {
            return model;
        }
        BiFunction<Model, String, Model> change = changeAt(row, column);
        if (grid.at(row, column).numeric()) {
            requireNumber(model, cell);
        }
        return change.apply(model, cell);
    }

    private BiFunction<Model, String, Model> changeAt(int row, int column) {
        return grid.at(row, column).change().orElseThrow(this::doesNotFit);
    }

    private ModelException doesNotFit() {
        return new ModelException(
                Cause.CONFLICT,
                Element.MODEL,
                "Nothing was pasted: the block of " + block.size() + " by "
                        + block.get(0).size()
                        + " reaches cells that take no number. Start at another cell, or add stations and chains first.");
    }

    private static void requireNumber(Model model, String cell) {
        if (!cell.isEmpty()) {
            new Parameters(model)
                    .value(
                            TypedTimes.read(cell, TypedTimes.Dimension.EITHER, TypedTimes.withUnitOf(cell, model)),
                            Element.MODEL,
                            "Nothing was pasted. The cell");
        }
    }
}
