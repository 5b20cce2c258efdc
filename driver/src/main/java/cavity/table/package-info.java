/** Results as flat tables, the form in which they are printed, stored and plotted. */
package cavity.table;
