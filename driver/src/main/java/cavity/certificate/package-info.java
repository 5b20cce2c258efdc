/** Certificates: the witnesses of a result as JSON, and their check, which needs no search. */
package cavity.certificate;
