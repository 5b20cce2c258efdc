/** The models: what each weighs, and the constants that turn its marginals into quantities. */
package cavity.model;
