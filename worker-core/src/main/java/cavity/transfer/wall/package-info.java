/** The search for what the surface pressure needs beside a trial state. Nothing here is trusted. */
package cavity.transfer.wall;
