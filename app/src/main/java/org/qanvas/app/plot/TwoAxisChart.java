package org.qanvas.app.plot;

import java.util.List;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.qanvas.app.drawing.Theme;
import org.qanvas.app.report.Table;

/** A chart with further curves on an axis of their own, at the right. */
record TwoAxisChart(LineChart left, LineChart right) implements Chart {
    @Override
    public String title() {
        return left.title();
    }

    @Override
    public JFreeChart draw(Theme theme) {
        JFreeChart chart = left.draw(theme);
        XYPlot plot = chart.getXYPlot();
        XYPlot other = right.draw(theme).getXYPlot();
        plot.setRangeAxis(1, other.getRangeAxis());
        plot.setDataset(1, other.getDataset());
        plot.setRenderer(1, other.getRenderer());
        plot.mapDatasetToRangeAxis(1, 1);
        return chart;
    }

    @Override
    public Table table() {
        return new Table(
                title(),
                List.of("Series", left.x().label(), "Value"),
                Stream.concat(left.table().rows().stream(), right.table().rows().stream())
                        .toList());
    }
}
