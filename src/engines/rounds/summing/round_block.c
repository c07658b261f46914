/* Joins and applies blocks of rounds. What a polynomial cuts off goes into its radii. */
#include "engines/rounds/summing/round_block.h"

static slong cell_count(const round_block *s)
{
    return s->size * s->terms * (s->size + 1);
}

arb_ptr round_block_cell(const round_block *s, slong row, slong term, slong column)
{
    return s->cells + (row * s->terms + term) * (s->size + 1) + column;
}

void round_block_init(round_block *s, const round_block *like)
{
    *s = *like;
    s->cells = _arb_vec_init(cell_count(s));
}

void round_block_clear(round_block *s)
{
    _arb_vec_clear(s->cells, cell_count(s));
}

/* A block starts later by its own length when y becomes y/(1 + hy), with h = length/from. Row l of
 * the table holds the coefficients of y^l in the powers of that; the last row, that of y^terms,
 * also bounds what is cut off, by Lagrange's remainder. */
static arb_ptr delay_table(const round_block *s)
{
    arb_ptr table = _arb_vec_init((s->terms + 1) * s->terms);
    arb_one(table);
    for (slong l = 1; l <= s->terms; l++) {
        for (slong j = 1; j <= l && j < s->terms; j++) {
            arb_ptr entry = table + l * s->terms + j, above = entry - s->terms; /* Pascal's rule */
            arb_mul_2exp_si(entry, above, s->length_bits - s->from_bits);
            arb_sub(entry, above - 1, entry, ARF_PREC_EXACT);
        }
    }
    return table;
}

/* One column of the delayed block, laid out as a row is but with its terms falling, so that each
 * coefficient of a product is one dot product. The constant row of the map, (0 ... 0 1), is in. */
static void delayed_column(arb_ptr out, const round_block *s, slong column, arb_srcptr table,
                           slong precision)
{
    const slong width = s->size + 1;
    arb_ptr constant = out + (s->terms - 1) * width;
    mag_t size, factor;
    mag_init(size);
    mag_init(factor);
    for (slong row = 0; row < s->size; row++) {
        arb_srcptr cell = round_block_cell(s, row, 0, column);
        for (slong l = 0; l < s->terms; l++) {
            arb_dot(constant - l * width + row, NULL, 0, table + l * s->terms, 1, cell, width,
                    l + 1, precision);
        }
        for (slong j = 1; j < s->terms; j++) {
            arb_get_mag(factor, table + s->terms * s->terms + j);
            arb_get_mag(size, cell + j * width);
            mag_addmul(arb_radref(constant + row), size, factor);
        }
    }
    arb_set_ui(constant + s->size, column == s->size);
    mag_clear(factor);
    mag_clear(size);
}

/* norms[k] bounds the sum of |cell| over run k of `cells`, less its last place. */
static void run_norms(mag_ptr norms, arb_srcptr cells, slong runs, slong width)
{
    mag_t size;
    mag_init(size);
    for (slong k = 0; k < runs; k++) {
        mag_zero(norms + k);
        for (slong i = 0; i < width - 1; i++) {
            arb_get_mag(size, cells + k * width + i);
            mag_add(norms + k, norms + k, size);
        }
    }
    mag_clear(size);
}

void round_block_extend(round_block *first, const round_block *second, slong precision)
{
    const slong terms = first->terms, width = first->size + 1;
    round_block out;
    round_block_init(&out, first);
    out.length_bits++;
    arb_ptr table = delay_table(second), column = _arb_vec_init(terms * width);
    mag_ptr row_norms = _mag_vec_init(first->size * terms), high_terms = _mag_vec_init(terms);
    run_norms(row_norms, first->cells, first->size * terms, width);
    for (slong c = 0; c < width; c++) {
        delayed_column(column, second, c, table, precision);
        run_norms(high_terms, column, terms, width);
        for (slong k = 1; k < terms; k++) {
            mag_add(high_terms + k, high_terms + k, high_terms + k - 1);
        }
        for (slong row = 0; row < first->size; row++) {
            for (slong l = 0; l < terms; l++) {
                arb_dot(round_block_cell(&out, row, l, c), NULL, 0,
                        round_block_cell(first, row, 0, 0), 1, column + (terms - 1 - l) * width, 1,
                        (l + 1) * width, precision);
            }
            for (slong i = 1; i < terms; i++) { /* y^i times the i highest terms is cut off */
                mag_addmul(arb_radref(round_block_cell(&out, row, 0, c)),
                           row_norms + row * terms + i, high_terms + i - 1);
            }
        }
    }
    _arb_vec_clear(table, (terms + 1) * terms);
    _arb_vec_clear(column, terms * width);
    _mag_vec_clear(row_norms, first->size * terms);
    _mag_vec_clear(high_terms, terms);
    round_block_clear(first);
    *first = out;
}

void round_block_init_later(round_block *out, const round_block *s)
{
    round_block_init(out, s);
    out->from_bits++;
    for (slong i = 0; i < cell_count(s); i++) {
        arb_mul_2exp_si(out->cells + i, s->cells + i, -(i / (s->size + 1) % s->terms));
    }
}

void round_block_apply(arb_ptr v, const slong *live, const round_block *s, slong count,
                       slong precision)
{
    const slong width = s->size + 1, length = s->terms * width;
    arb_ptr scaled = _arb_vec_init(length); /* (v, 1) times each power of y */
    arb_t y;
    arb_init(y);
    arb_one(y);
    arb_div_si(y, y, count, precision);
    arb_mul_2exp_si(y, y, s->from_bits - s->length_bits);
    for (slong row = 0; row < s->size; row++) {
        arb_set(scaled + row, v + live[row]);
    }
    arb_one(scaled + s->size);
    for (slong i = width; i < length; i++) {
        arb_mul(scaled + i, scaled + i - width, y, precision);
    }
    for (slong row = 0; row < s->size; row++) {
        arb_dot(v + live[row], NULL, 0, round_block_cell(s, row, 0, 0), 1, scaled, 1, length,
                precision);
    }
    arb_clear(y);
    _arb_vec_clear(scaled, length);
}
