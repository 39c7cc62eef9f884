package org.qanvas.testing;

import java.util.Locale;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs a class's tests in English, in German with its decimal comma, and in Turkish with its dotless i. */
@ParameterizedClass
@ValueSource(strings = {"en-US", "de-DE", "tr-TR"})
public abstract class InLocales {
    private final Locale before = Locale.getDefault();

    @Parameter
    String language;

    @BeforeEach
    void enterLocale() {
        Locale.setDefault(Locale.forLanguageTag(language));
    }

    @AfterEach
    void leaveLocale() {
        Locale.setDefault(before);
    }
}
