package dyetrace.contracts;

/** Comes from someone who is not trusted. */
public @interface Tainted {
    String[] value() default {};
}
