/** The Intarsia codec. Everything starts from {@link org.intarsia.Intarsia}. */
@SuppressWarnings("module") // The module of other formats is compiled after this one.
module org.intarsia {
    requires ejml.core;
    requires ejml.ddense;
    requires static transitive org.jspecify;

    exports org.intarsia;
    exports org.intarsia.metadata to
            org.intarsia.imageio;
}
