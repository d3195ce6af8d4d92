package dyetrace.contracts;

/** A condition on {@code self}, such as {@code "self >= 0"}. */
public @interface RestrictTo {
    String value();
}
