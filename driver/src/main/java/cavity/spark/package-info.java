/**
 * Everything that touches Spark. It knows plans and tables, and no method or model. One jar serves
 * Spark 3.5 and 4, so no signature used here may mention a Scala collection.
 */
package cavity.spark;
