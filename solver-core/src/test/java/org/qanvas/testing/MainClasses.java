package org.qanvas.testing;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;

/** The module's compiled classes without its tests, read once for all tests of its structure. */
public final class MainClasses {
    public static final JavaClasses ALL = new ClassFileImporter().importPath("target/classes");

    private MainClasses() {}
}
