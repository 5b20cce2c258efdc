/** The contract between the methods and the solver: a method turns a problem into findings. */
package cavity.method;
