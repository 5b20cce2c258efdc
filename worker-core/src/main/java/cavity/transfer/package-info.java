/**
 * The methods that bound the pressure directly, from transfer matrices. Each has an untrusted
 * search and a check, and only the check carries the proof.
 */
package cavity.transfer;
