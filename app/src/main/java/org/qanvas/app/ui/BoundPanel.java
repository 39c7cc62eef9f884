package org.qanvas.app.ui;

import javafx.scene.Node;
import org.qanvas.model.Model;

/**
 * A panel that shows what its view model holds: a result or a message, with a caption.
 *
 * @param <R> the view model's kind of result
 */
public abstract class BoundPanel<R> extends Panel {
    private final PanelViewModel<R> viewModel;

    protected BoundPanel(String title, PanelViewModel<R> viewModel) {
        super(viewModel.workspace, title);
        this.viewModel = viewModel;
        viewModel.shown().bind(shown());
        // A new view model has no result yet, so render isn't called before the subclass is constructed.
        Controls.follow(viewModel.result(), result -> result.map(this::render).ifPresent(this::display));
        Controls.follow(viewModel.message(), message -> message.ifPresent(this::showMessage));
        Controls.follow(viewModel.caption(), this::setCaption);
        Controls.follow(viewModel.stale(), this::setStale);
    }

    /** Puts a result into the panel's controls, and returns the node that holds them. */
    protected abstract Node render(R result);

    @Override
    public final boolean suits(Model model) {
        return viewModel.suits(model);
    }

    private void showMessage(PanelViewModel.Message message) {
        say(message.text());
        if (message.canRetry()) {
            offerRetry(viewModel::retry);
        }
    }
}
