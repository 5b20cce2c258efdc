/** Reads what users write: lists of numbers, durations, job files and model files. */
package cavity.input;
