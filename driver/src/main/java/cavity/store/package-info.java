/** The run folder, on any Hadoop file system. Nothing here starts Spark. */
package cavity.store;
