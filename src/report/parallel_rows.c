/* Prints rows in batches of pieces, while the batch before is being written. */
#include "report/parallel_rows.h"

#include <errno.h>

#include "base/parallel.h"

enum {
    LEAST_SHARED_LIMBS = 4,
    LIMBS_PER_PIECE = 1024, /* about 40 kB of text */
    LIMBS_PER_ROW = 8,      /* what a row costs apart from its numbers */
    DIGITS_PER_LIMB = 19,
    PIECES_PER_THREAD = 8
};

typedef struct {
    const writer *out;
    const results *answers;
    void (*append)(strbuf *line, const row_view *view);
    const void *data;
    digit_table table;
    index_list owners;      /* for each distinct denominator, a value that has it */
    char **digits;          /* size owners.count */
    slong *denominator;     /* size value_count: the owner with its fingerprint, or -1 */
    slong most_pieces;      /* in one batch */
    slong *first_row;       /* size most_pieces + 1 */
    strbuf *filling, *full; /* size most_pieces: this batch and the last */
    int failure;            /* errno of a failed write */
} row_writer;

void rows_append_exact(strbuf *line, const value *v, const large_fraction *large)
{
    if (large == NULL) {
        value_append_exact(line, v);
        return;
    }
    digit_table_append(line, large->table, fmpq_numref(v->number));
    strbuf_add_char(line, '/');
    strbuf_add(line, large->denominator);
}

static const fmpz *denominator_of(const row_writer *p, slong value_index)
{
    return fmpq_denref(p->answers->values[value_index].number);
}

static void find_distinct_denominators(row_writer *p)
{
    name_table fingerprints = {0};
    slong large = 0;
    ulong most_bits = 0;
    for (slong i = 0; i < p->answers->value_count; i++) {
        const fmpz *denominator = denominator_of(p, i);
        p->denominator[i] = -1;
        if (p->answers->values[i].kind != VALUE_EXACT ||
            fmpz_size(denominator) < LEAST_SHARED_LIMBS) {
            continue;
        }
        char fingerprint[48];
        slong exponent = 0;
        const ulong leading = fmpz_abs_ubound_ui_2exp(&exponent, denominator, FLINT_BITS - 2);
        snprintf(fingerprint, sizeof fingerprint, "%lx %lx", leading, (ulong)exponent);
        const slong index = names_add(&fingerprints, fingerprint);
        if (index == p->owners.count) {
            index_list_push(&p->owners, i);
        }
        p->denominator[i] = index;
        most_bits = FLINT_MAX(most_bits, fmpq_height_bits(p->answers->values[i].number));
        large++;
    }
    names_clear(&fingerprints);
    digit_table_init(&p->table, (slong)most_bits, large);
}

static void convert_denominator(void *shared, slong index)
{
    row_writer *p = shared;
    strbuf digits = {0};
    digit_table_append(&digits, &p->table, denominator_of(p, p->owners.items[index]));
    p->digits[index] = strbuf_release(&digits);
}

/* Fingerprints can agree by chance, so the digits are used only if the numbers do. */
static slong shared_denominator(const row_writer *p, slong value_index)
{
    const slong index = p->denominator[value_index];
    const bool same = index >= 0 && fmpz_equal(denominator_of(p, value_index),
                                               denominator_of(p, p->owners.items[index]));
    return same ? index : -1;
}

static void print_rows(row_writer *p, slong piece)
{
    strbuf text = p->filling[piece]; /* a copy, so that threads share no cache line */
    for (slong i = p->first_row[piece]; i < p->first_row[piece + 1]; i++) {
        const result_row *row = &p->answers->rows[i];
        const slong shared = shared_denominator(p, row->value);
        const large_fraction large = {&p->table, shared < 0 ? NULL : p->digits[shared]};
        const row_view view = {
            p->out, p->answers, row, &p->answers->values[row->value], shared < 0 ? NULL : &large,
            p->data};
        p->append(&text, &view);
    }
    p->filling[piece] = text;
}

/* Piece 0 writes the last batch while the others print this one. */
static void run_piece(void *shared, slong piece)
{
    row_writer *p = shared;
    if (piece > 0) {
        print_rows(p, piece - 1);
        return;
    }
    for (slong i = 0; i < p->most_pieces && p->full[i].length > 0 && p->failure == 0; i++) {
        write_pending(p->out->stream, &p->full[i]);
        p->failure = ferror(p->out->stream) ? errno : 0;
    }
}

static slong cost_in_limbs(const value *v)
{
    return LIMBS_PER_ROW + (v->kind == VALUE_FORMULA ? formula_length(v->formula) / DIGITS_PER_LIMB
                                                     : (slong)fmpz_size(fmpq_denref(v->number)));
}

/* Cuts the rows from `row` on into pieces of like cost, and returns how many. */
static slong plan_batch(row_writer *p, slong row)
{
    const results *answers = p->answers;
    slong pieces = 0;
    for (p->first_row[0] = row; row < answers->count && pieces < p->most_pieces;
         p->first_row[++pieces] = row) {
        for (slong limbs = 0; row < answers->count && limbs < LIMBS_PER_PIECE; row++) {
            limbs += cost_in_limbs(&answers->values[answers->rows[row].value]);
        }
    }
    return pieces;
}

static void print_batches(row_writer *p, slong threads, context *ctx)
{
    for (slong row = 0, pieces = 1; pieces > 0 && p->failure == 0; row = p->first_row[pieces]) {
        strbuf *filled = p->filling;
        p->filling = p->full;
        p->full = filled;
        pieces = plan_batch(p, row);
        if (p->out->terminal_width == 0) {
            context_progress(ctx, "writing", row, p->answers->count);
        }
        parallel_for(pieces + 1, threads, run_piece, p);
    }
}

void rows_write(const writer *out, const results *answers,
                void (*append)(strbuf *line, const row_view *view), const void *data, context *ctx)
{
    row_writer p = {.out = out, .answers = answers, .append = append, .data = data};
    p.most_pieces = PIECES_PER_THREAD * context_threads(ctx);
    p.first_row = NEW_ARRAY(slong, p.most_pieces + 1);
    p.filling = NEW_ARRAY(strbuf, p.most_pieces);
    p.full = NEW_ARRAY(strbuf, p.most_pieces);
    p.denominator = NEW_ARRAY(slong, answers->value_count);
    const slong threads = plan_batch(&p, 0) < PIECES_PER_THREAD ? 1 : context_threads(ctx);
    find_distinct_denominators(&p);
    p.digits = NEW_ARRAY(char *, p.owners.count);
    parallel_for(p.owners.count, threads, convert_denominator, &p);
    print_batches(&p, threads, ctx);
    for (slong i = 0; i < p.most_pieces; i++) {
        strbuf_clear(&p.filling[i]);
        strbuf_clear(&p.full[i]);
    }
    for (slong i = 0; i < p.owners.count; i++) {
        flint_free(p.digits[i]);
    }
    void *arrays[] = {p.first_row, p.filling, p.full, p.denominator, p.digits};
    for (slong i = 0; i < COUNT_OF(arrays); i++) {
        flint_free(arrays[i]);
    }
    index_list_clear(&p.owners);
    digit_table_clear(&p.table);
    errno = p.failure != 0 ? p.failure : errno; /* it may have been another thread's */
}
