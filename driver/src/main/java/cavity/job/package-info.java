/** Runs a job from start to end: in this process or on Spark, with or without a run folder. */
package cavity.job;
