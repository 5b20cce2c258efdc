package cavity.solve;

/**
 * The last round that a job is expected to run.
 *
 * @param width the expected width of its widest interval
 * @param missingDigits the mean number of digits by which its intervals should miss the aim
 */
public record Forecast(Round round, double width, double missingDigits) {}
