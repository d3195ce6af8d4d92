package dyetrace.contracts;

/** Known to be safe for these kinds of use or, with no kind, for any. */
public @interface Untainted {
    String[] value() default {};
}
