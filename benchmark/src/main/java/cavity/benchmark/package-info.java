/** Measurements. None of them is a test, and {@code benchmark/run} starts them all. */
package cavity.benchmark;
