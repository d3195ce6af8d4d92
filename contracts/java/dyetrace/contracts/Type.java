package dyetrace.contracts;

/** Values of different names do not mix. */
public @interface Type {
    String value();
}
