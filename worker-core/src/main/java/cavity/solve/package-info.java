/** From a problem and an effort to answers: choosing a method, and deepening round by round. */
package cavity.solve;
