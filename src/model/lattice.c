/* Numbering the offsets of a lattice. */
#include "model/lattice.h"

bool lattice_is_square(const lattice *board)
{
    return board->kind == LATTICE_PLANE || board->side[0] == board->side[1];
}

/* The offsets x >= y >= 0 with x + y < distance. */
static slong plane_states_below(slong distance)
{
    return (distance + 1) * (distance + 1) / 4;
}

static slong triangle(slong side)
{
    return side * (side + 1) / 2;
}

slong lattice_states(const lattice *board)
{
    if (board->kind == LATTICE_PLANE) {
        return plane_states_below(board->side[0] + 1);
    }
    return lattice_is_square(board) ? triangle(board->side[0] / 2 + 1)
                                    : (board->side[0] / 2 + 1) * (board->side[1] / 2 + 1);
}

static slong fold_coordinate(const lattice *board, slong value, slong side)
{
    value = FLINT_ABS(value);
    return board->kind == LATTICE_PLANE ? value : FLINT_MIN(value % side, side - value % side);
}

lattice_point lattice_fold(const lattice *board, lattice_point at)
{
    const slong x = fold_coordinate(board, at.x, board->side[0]);
    const slong y = fold_coordinate(board, at.y, board->side[1]);
    return lattice_is_square(board) && x < y ? (lattice_point){y, x} : (lattice_point){x, y};
}

slong lattice_state(const lattice *board, lattice_point at)
{
    at = lattice_fold(board, at);
    if (board->kind == LATTICE_PLANE) {
        return plane_states_below(at.x + at.y) + at.y;
    }
    const slong column =
        lattice_is_square(board) ? triangle(at.x) : at.x * (board->side[1] / 2 + 1);
    return lattice_states(board) - 1 - column - at.y;
}

lattice_point lattice_offset(const lattice *board, slong state)
{
    if (board->kind == LATTICE_PLANE) {
        const slong distance = (slong)n_sqrt((ulong)(4 * state + 3)) - 1;
        const slong y = state - plane_states_below(distance);
        return (lattice_point){distance - y, y};
    }
    const slong rank = lattice_states(board) - 1 - state;
    if (!lattice_is_square(board)) {
        return (lattice_point){rank / (board->side[1] / 2 + 1), rank % (board->side[1] / 2 + 1)};
    }
    const slong x = ((slong)n_sqrt((ulong)(8 * rank + 1)) - 1) / 2;
    return (lattice_point){x, rank - triangle(x)};
}
