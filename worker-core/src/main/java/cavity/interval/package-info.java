/** Numbers: exact rationals for what the user types, and intervals that round outward. */
package cavity.interval;
