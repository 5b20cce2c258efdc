/** The formats of graph files. Each reads a text, and fills a draft of the graph. */
package cavity.input.graph;
