package dyetrace.contracts;

/** On a method: its result is as tainted as the arguments with this mark. */
public @interface PolyTainted {}
