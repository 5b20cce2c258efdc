/** Figures from stored runs, drawn with JFreeChart and no display. */
package cavity.plot;
