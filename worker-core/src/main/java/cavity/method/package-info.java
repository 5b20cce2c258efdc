/** The contract between quantities, which ask for marginals, and methods, which enclose them. */
package cavity.method;
