package org.qanvas.app.plot;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Collection;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.entity.CategoryItemEntity;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.entity.XYItemEntity;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.drawing.Picture;
import org.qanvas.app.drawing.Theme;

/** A plot with its title, legend, axis labels and note. They are fitted to the size at which it is drawn, since JFreeChart would clip them. */
public final class FramedChart extends JFreeChart {
    private static final long serialVersionUID = 1L;
    private static final RectangleInsets MARGINS = new RectangleInsets(4, 12, 4, 8);
    private static final RectangleInsets SLIDE_MARGINS = new RectangleInsets(20, 24, 16, 24);
    private static final double TITLE_SIZE = 13;
    private static final double SLIDE_TITLE_SIZE = 15;
    private static final double GAP = 4;
    private static final double LEGEND_GAP = 14;
    /** Text takes at most this many lines, and one more where there is height to spare. */
    private static final int MOST_LINES = 2;

    private static final int MOST_LINES_UPRIGHT = 3;
    /** From this height on, a chart has rows to spare. */
    private static final double TALL = 340;

    private final transient Plotted plotted;
    private final transient ChartStyle style;
    private final String heading;
    private final String note;
    private final boolean slide;
    private Rectangle2D titleBox = new Rectangle2D.Double();

    private FramedChart(Plotted plotted, ChartStyle style, String heading, String note, boolean slide) {
        super(null, DEFAULT_TITLE_FONT, plotted.plot(), false);
        this.plotted = plotted;
        this.style = style;
        this.heading = heading;
        this.note = note;
        this.slide = slide;
        style.apply(plotted.plot());
        plotted.colourBar().ifPresent(this::addSubtitle);
        getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        setBackgroundPaint(null);
    }

    /** A chart for the window, which shows the note in a caption of its own. */
    public static FramedChart of(Chart chart, ChartEdits edits, Theme theme) {
        ChartStyle style = new ChartStyle(theme);
        return new FramedChart(chart.plot(style, edits.target()), style, edits.titleOf(chart), "", false);
    }

    /** A chart that stands alone, and so carries its note. */
    static FramedChart slide(Chart chart, ChartEdits edits, ChartStyle style) {
        return new FramedChart(
                chart.plot(style, edits.target()),
                style,
                edits.titleOf(chart),
                (chart.caveat() + " " + chart.note()).strip(),
                true);
    }

    /** Whether a point lay on the title when the chart was last drawn. */
    public boolean isOnTitle(double x, double y) {
        return titleBox.contains(x, y);
    }

    @Override
    public void draw(
            Graphics2D graphics, Rectangle2D whole, @Nullable Point2D anchor, @Nullable ChartRenderingInfo wanted) {
        graphics.addRenderingHints(getRenderingHints());
        Pen pen = new Pen(graphics, style.theme());
        pen.fill(whole, style.theme().background());
        Rectangle2D room = (slide ? SLIDE_MARGINS : MARGINS).createInsetRectangle(whole);
        boolean tall = whole.getHeight() >= TALL * style.theme().textScale();
        int mostLines = MOST_LINES + (tall ? 1 : 0);
        paintNote(graphics, room, mostLines);
        paintTitleAndLegend(graphics, room, mostLines);
        paintPlot(pen, room, anchor, wanted == null ? new ChartRenderingInfo() : wanted);
    }

    /** Paints the plot in the room that is left, with the labels of its axes and its guides. */
    private void paintPlot(Pen pen, Rectangle2D room, @Nullable Point2D anchor, ChartRenderingInfo info) {
        Graphics2D graphics = pen.graphics();

        TextStyle labels = new TextStyle(
                style.font(ChartStyle.LABEL_SIZE, false), style.theme().ink(), Pen.CENTRE);
        Picture left = labels.fit(plotted.labels().left(), room.getHeight(), MOST_LINES_UPRIGHT);
        Picture right = labels.fit(plotted.labels().right(), room.getHeight(), MOST_LINES_UPRIGHT);
        Picture below =
                labels.fit(plotted.labels().below(), room.getWidth() - left.height() - right.height(), MOST_LINES);
        Rectangle2D inner =
                new RectangleInsets(0, left.height() + GAP, below.height(), right.height()).createInsetRectangle(room);
        if (inner.isEmpty()) {
            return;
        }

        super.draw(graphics, inner, anchor, info);
        Rectangle2D data = info.getPlotInfo().getDataArea();
        paintAt(
                graphics,
                below,
                start(data.getCenterX(), below.width(), inner.getMinX(), inner.getMaxX()),
                inner.getMaxY());
        paintUpright(
                graphics, left, room.getMinX(), start(data.getCenterY(), left.width(), room.getMinY(), room.getMaxY()));
        paintUpright(
                graphics,
                right,
                inner.getMaxX(),
                start(data.getCenterY(), right.width(), room.getMinY(), room.getMaxY()));
        if (!data.isEmpty()) {
            new GuidePainter(pen, style, data, box -> hasDataIn(box, info)).paint(plotted.guides());
        }
    }

    /** Whether a curve or a bar runs through a box. */
    private boolean hasDataIn(Rectangle2D box, ChartRenderingInfo info) {
        if (getPlot() instanceof CurvePlot curves) {
            return curves.crosses(box);
        }
        Collection<?> entities = info.getEntityCollection().getEntities();
        return entities.stream()
                .filter(entity -> entity instanceof XYItemEntity || entity instanceof CategoryItemEntity)
                .anyMatch(bar -> ((ChartEntity) bar).getArea().intersects(box));
    }

    /** Paints the note at the foot of the room, and takes its height from the room. */
    private void paintNote(Graphics2D graphics, Rectangle2D room, int mostLines) {
        if (!note.isEmpty()) {
            Picture text = new TextStyle(
                            style.font(ChartStyle.SMALL_LABEL_SIZE, false),
                            style.theme().muted(),
                            Pen.LEFT)
                    .fit(note, room.getWidth(), mostLines);
            paintAt(graphics, text, room.getMinX(), room.getMaxY() - text.height());
            new RectangleInsets(0, 0, text.height() + 2 * GAP, 0).trim(room);
        }
    }

    /** The legend goes beside the title, else under it or at the right, whichever leaves the plot more. Both are taken from the room. */
    private void paintTitleAndLegend(Graphics2D graphics, Rectangle2D room, int mostLines) {
        Picture title = new TextStyle(
                        style.font(slide ? SLIDE_TITLE_SIZE : TITLE_SIZE, true),
                        style.theme().ink(),
                        Pen.LEFT)
                .fit(heading, room.getWidth(), mostLines);
        titleBox = new Rectangle2D.Double(room.getMinX(), room.getMinY(), title.width(), title.height());
        paintAt(graphics, title, room.getMinX(), room.getMinY());
        new RectangleInsets(title.height() + (slide ? 2 * GAP : GAP), 0, 0, 0).trim(room);
        if (plotted.legend().entries().isEmpty()) {
            return;
        }
        LegendLayout legend = new LegendLayout(plotted.legend(), style);
        Picture row = legend.row();
        if (title.width() + 2 * LEGEND_GAP + row.width() <= room.getWidth()) {
            paintAt(graphics, row, room.getMaxX() - row.width(), titleBox.getCenterY() - row.height() / 2);
            return;
        }
        Picture columns = legend.columns(room.getWidth(), room.getHeight());
        if (row.width() <= room.getWidth() && row.height() * room.getWidth() <= columns.width() * room.getHeight()) {
            paintAt(graphics, row, room.getMinX(), room.getMinY());
            new RectangleInsets(row.height() + GAP, 0, 0, 0).trim(room);
        } else {
            paintAt(graphics, columns, room.getMaxX() - columns.width(), room.getMinY());
            new RectangleInsets(0, 0, 0, columns.width() + LEGEND_GAP).trim(room);
        }
    }

    /** Where something of a length starts, to be centred on a place as far as it stays between two limits. */
    private static double start(double centre, double length, double least, double most) {
        return Math.max(least, Math.min(centre - length / 2, most - length));
    }

    static void paintAt(Graphics2D graphics, Picture part, double x, double y) {
        AffineTransform before = graphics.getTransform();
        graphics.translate(x, y);
        part.painter().accept(graphics);
        graphics.setTransform(before);
    }

    /** Paints a part so that it reads upwards, with its top left corner on the page at (x, y). */
    private static void paintUpright(Graphics2D graphics, Picture part, double x, double y) {
        AffineTransform before = graphics.getTransform();
        graphics.translate(x, y + part.width());
        graphics.rotate(-Math.PI / 2);
        part.painter().accept(graphics);
        graphics.setTransform(before);
    }
}
