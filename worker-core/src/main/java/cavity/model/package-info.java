/** The models. A model is a lattice and Boltzmann weights, and knows nothing of any method. */
package cavity.model;
