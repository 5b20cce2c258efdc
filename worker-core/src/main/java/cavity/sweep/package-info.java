/**
 * Sums over the configurations of a graph, one site at a time. It knows no method.
 *
 * <p>The <em>frontier</em> is a row of registers. A register holds the spin of a site that is done
 * and has a neighbour that is not; or, for spins on edges, what the finished edges of a waiting
 * site add up to. A vector has one entry for each state of the frontier that can occur, and each
 * step of the sweep multiplies it by a matrix that touches a few registers.
 *
 * <pre>{@code
 * Multigraph graph = Multigraph.of(sites, links);      // numbered in the order of the sweep
 * GraphSweep sweep = GraphSweep.of(weights, graph, mostStates).orElseThrow();
 * sweep.states(); sweep.seconds(); sweep.bytes();      // known before any vector exists
 * List<Exact> values = WeightNames.values(weights);    // or those of other weights like them
 * Enclosure logZ = new DoubleSweep(sweep, values).logSum();
 * long residue = ResidueSweep.sum(sweep, residuesOfValues, prime);
 * BigInteger z = IntegerSweep.sum(sweep, integerValues);
 * }</pre>
 *
 * <p>{@link cavity.sweep.Wiring} turns a model on a graph into {@link cavity.sweep.Gate}s. {@link
 * cavity.sweep.StateSets} finds the states that can occur as a decision diagram, without listing
 * them. {@link cavity.sweep.Passage} is the tuned step.
 */
package cavity.sweep;
