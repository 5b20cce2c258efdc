/**
 * Numbers. {@link cavity.interval.Exact} is what the user typed. {@link cavity.interval.Interval}
 * and {@link cavity.interval.Real} compute with outward rounding, in doubles and at any precision.
 * {@link cavity.interval.Enclosure} is a result.
 */
package cavity.interval;
