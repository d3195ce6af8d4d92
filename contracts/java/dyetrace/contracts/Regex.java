package dyetrace.contracts;

/** The whole string matches this RE2 pattern. */
public @interface Regex {
    String value();
}
