/** The Intarsia codec. Everything starts from {@link org.intarsia.Intarsia}. */
module org.intarsia {
    requires ejml.core;
    requires ejml.ddense;
    requires static transitive org.jspecify;

    exports org.intarsia;
}
