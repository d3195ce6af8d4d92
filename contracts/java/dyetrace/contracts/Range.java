package dyetrace.contracts;

/** Both ends are included. */
public @interface Range {
    long min();

    long max();
}
