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
    *part = (submatrix){0};
    slong *number = POOL_ARRAY(&part->memory, slong, whole.states);
    slong most_entries = 0;
    part->origin = POOL_ARRAY(&part->memory, slong, whole.states);
    for (slong i = 0; i < whole.states; i++) {
        if (kept[i]) {
            number[i] = part->size;
            part->origin[part->size++] = i;
            most_entries += 1 + whole.first[i + 1] - whole.first[i];
        }
    }
    part->first = POOL_ARRAY(&part->memory, slong, part->size + 1);
    part->row = POOL_ARRAY(&part->memory, slong, most_entries);
    part->column = POOL_ARRAY(&part->memory, slong, most_entries);
    part->source = POOL_ARRAY(&part->memory, slong, most_entries);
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
}

void submatrix_clear(submatrix *part)
{
    pool_clear(&part->memory);
}
