/**
 * The arithmetic of the transfer methods: products of matrices in doubles, in double-doubles and
 * modulo primes, all through one kernel that gives the same bits on every machine.
 */
package cavity.transfer.matrix;
