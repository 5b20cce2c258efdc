/** Recomputes the figures that Gamarnik and Katz published, and judges each. */
package cavity.paper;
