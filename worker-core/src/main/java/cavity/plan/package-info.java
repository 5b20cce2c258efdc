/**
 * Work as a forest of subtrees: the three steps that every method offers (split, evaluate,
 * combine), and the scheduling that drives them without knowing any method.
 */
package cavity.plan;
