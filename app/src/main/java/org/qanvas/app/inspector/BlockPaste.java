package org.qanvas.app.inspector;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.qanvas.edit.Renames;
import org.qanvas.edit.TypedTimes;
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

    BlockPaste(ModelGrid grid, String text) {
        this.grid = grid;
        String apart = text.contains("\t")
                ? "\t"
                : text.contains(";")
                        ? ";"
                        : text.matches("(?s).*(\\.\\d+,|,\\d+[.,]|, ).*")
                                ? ","
                                : text.matches("[-+\\d.,eE/\\s]*") ? " +" : "\t";
        block = text.lines()
                .filter(line -> !line.replace(apart, "").isBlank())
                .limit(Limits.FILE_VALUES)
                .map(line -> Arrays.stream((apart.equals(" +") ? line.strip() : line).split(apart, -1))
                        .map(cell -> Delimited.unguard(cell.strip().replaceFirst("^\"(.*)\"$", "$1")))
                        .toList())
                .toList();
    }

    /** The model with the block's first cell at a place. Rows and columns that carry names go to those names instead. */
    Model into(Model model, int row, int column) {
        if (block.isEmpty()) {
            throw new ModelException("The clipboard holds no cells. Copy some in a spreadsheet first.");
        }
        if (grid.columns().get(column).part() == ModelGrid.Part.RATES) {
            return rates(model, row, column);
        }
        List<String> stations = Renames.names(model, Element.Type.STATION);
        List<String> chains = Renames.names(model, Element.Type.CHAIN);
        List<String> top = block.get(0);
        boolean headed = block.size() > 1 && chains.containsAll(top.subList(Math.min(1, top.size() - 1), top.size()));
        List<List<String>> body = block.subList(headed ? 1 : 0, block.size());
        boolean labelled = body.stream().allMatch(cells -> cells.size() > 1 && stations.contains(cells.get(0)));
        Model result = model;
        for (int i = 0; i < body.size(); i++) {
            for (int j = labelled ? 1 : 0; j < body.get(i).size(); j++) {
                int named = headed && j < top.size() ? chains.indexOf(top.get(j)) : -1;
                result = put(
                        result,
                        labelled ? stations.indexOf(body.get(i).get(0)) : row + i,
                        named >= 0 ? 1 + named : Math.max(1, column) + j - (labelled ? 1 : 0),
                        body.get(i).get(j));
            }
        }
        return result;
    }

    /** One column is one station's rates; otherwise each row is. */
    private Model rates(Model model, int row, int column) {
        List<List<String>> lists = block.stream().allMatch(cells -> cells.size() == 1)
                ? List.of(block.stream().map(cells -> cells.get(0)).toList())
                : block;
        Model result = model;
        for (int i = 0; i < lists.size(); i++) {
            if (lists.get(i).size() > 1) {
                lists.get(i).forEach(cell -> check(model, cell));
            }
            result = entry(row + i, column).apply(result, String.join(";", lists.get(i)));
        }
        return result;
    }

    private Model put(Model model, int row, int column, String cell) {
        if (cell.equals(grid.at(row, column).text()) && !grid.at(row, column).placeholder()) {
            return model;
        }
        BiFunction<Model, String, Model> change = entry(row, column);
        if (grid.columns().get(column).part() != ModelGrid.Part.RATES) {
            check(model, cell);
        }
        return change.apply(model, cell);
    }

    private BiFunction<Model, String, Model> entry(int row, int column) {
        return grid.at(row, column)
                .change()
                .orElseThrow(
                        () -> new ModelException(
                                "Nothing was pasted: the block of " + block.size() + " by "
                                        + block.get(0).size()
                                        + " reaches cells that take no number. Start at another cell, or add stations and chains first."));
    }

    private static void check(Model model, String cell) {
        if (!cell.isEmpty()) {
            new Parameters(model)
                    .value(
                            TypedTimes.read(cell, TypedTimes.Dimension.EITHER, TypedTimes.withUnitOf(cell, model)),
                            Element.MODEL,
                            "Nothing was pasted. The cell");
        }
    }
}
