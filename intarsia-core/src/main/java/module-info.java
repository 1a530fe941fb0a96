/** The Intarsia codec. Everything starts from {@link org.intarsia.Intarsia}. */
module org.intarsia {
    requires static transitive org.jspecify;

    exports org.intarsia;
}
