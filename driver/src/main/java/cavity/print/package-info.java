/** Prints tables for people and for programs. Bounds are rounded outward in every format. */
package cavity.print;
