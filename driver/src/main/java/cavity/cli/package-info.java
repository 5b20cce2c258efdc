/** The command line: a file for each verb, and one for each group of options. */
package cavity.cli;
