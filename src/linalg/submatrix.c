/* Numbers the rows that are kept, and lists their entries. */
#include "linalg/submatrix.h"

static void append_entry(submatrix *part, slong row, slong column, slong source)
{
    part->row[part->entries] = row;
    part->column[part->entries] = column;
    part->source[part->entries++] = source;
}

void submatrix_init(submatrix *part, pattern whole, const bool *kept)
{
    slong *number = NEW_ARRAY(slong, whole.states);
    slong most_entries = 0;
    *part = (submatrix){.origin = NEW_ARRAY(slong, whole.states)};
    for (slong i = 0; i < whole.states; i++) {
        if (kept[i]) {
            number[i] = part->size;
            part->origin[part->size++] = i;
            most_entries += 1 + whole.first[i + 1] - whole.first[i];
        }
    }
    part->first = NEW_ARRAY(slong, part->size + 1);
    part->row = NEW_ARRAY(slong, most_entries);
    part->column = NEW_ARRAY(slong, most_entries);
    part->source = NEW_ARRAY(slong, most_entries);
    for (slong row = 0; row < part->size; row++) {
        const slong i = part->origin[row];
        append_entry(part, row, row, -1);
        for (slong k = whole.first[i]; k < whole.first[i + 1]; k++) {
            if (whole.target[k] == i) {
                part->source[part->first[row]] = k;
            } else if (kept[whole.target[k]]) {
                append_entry(part, row, number[whole.target[k]], k);
            }
        }
        part->first[row + 1] = part->entries;
    }
    flint_free(number);
}

void submatrix_clear(submatrix *part)
{
    flint_free(part->origin);
    flint_free(part->first);
    flint_free(part->row);
    flint_free(part->column);
    flint_free(part->source);
}
