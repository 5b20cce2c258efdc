/**
 * The arithmetic of the transfer methods: products of matrices in doubles, in double-doubles and
 * modulo primes, through kernels that give the same bits on every machine.
 */
package cavity.transfer.matrix;
