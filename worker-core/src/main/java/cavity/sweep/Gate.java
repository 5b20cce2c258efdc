package cavity.sweep;

import java.util.List;

/**
 * One step of a sweep. It leaves all other registers as they are.
 *
 * @param registers those of the table's columns, ascending
 */
public record Gate(List<Integer> registers, MoveTable table) {}
