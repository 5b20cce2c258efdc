/** What rounds have proved: their answers, and the intersection of those. It plans nothing. */
package cavity.result;
