package cavity.solve;

/** The last round that a job is expected to run, and the expected width of its widest interval. */
public record Forecast(Round round, double width) {}
