package dyetrace.contracts;

/** A Unicode letter. */
public @interface Letter {}
