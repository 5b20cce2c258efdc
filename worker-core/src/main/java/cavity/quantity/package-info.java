/** The quantities, each a formula over marginals: pressure, density and surface pressure. */
package cavity.quantity;
