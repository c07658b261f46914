/* Prints rows in batches of pieces, while the batch before is being written. */
#include "report/parallel_rows.h"

#include <errno.h>

#include "base/parallel.h"
#include "report/printer.h"

enum {
    LEAST_SHARED_LIMBS = 4,
    BYTES_PER_PIECE = 40000,
    BYTES_PER_ROW = 300, /* a row costs as much as so many digits, apart from its own */
    PIECES_PER_THREAD = 8
};

typedef struct {
    row_view common; /* what all rows' views share */
    void (*append)(strbuf *line, const row_view *view);
    digit_table table;
    const fmpz **denominators; /* the distinct large ones */
    slong distinct;
    char **digits;            /* size distinct */
    slong *owner_of;          /* size value_count: an index into `denominators`, or -1 */
    slong piece_rows, pieces; /* rows in a piece, and pieces in a batch */
    slong first_row;          /* of this batch */
    strbuf *filling, *full;   /* size pieces: this batch and the last */
    int failure;              /* errno of a failed write */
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

static void find_distinct_denominators(row_writer *p, const results *answers)
{
    name_table fingerprints = {0};
    slong large = 0;
    ulong most_bits = 0;
    for (slong i = 0; i < answers->value_count; i++) {
        const value *v = &answers->values[i];
        const fmpz *denominator = fmpq_denref(v->number);
        p->owner_of[i] = -1;
        if (v->kind != VALUE_EXACT || fmpz_size(denominator) < LEAST_SHARED_LIMBS) {
            continue;
        }
        char fingerprint[48];
        slong exponent = 0;
        const ulong leading = fmpz_abs_ubound_ui_2exp(&exponent, denominator, FLINT_BITS - 2);
        snprintf(fingerprint, sizeof fingerprint, "%lx %lx", leading, (ulong)exponent);
        const slong owner = names_add(&fingerprints, fingerprint);
        if (owner == p->distinct) {
            p->denominators[p->distinct++] = denominator;
        }
        /* Fingerprints can agree by chance. */
        p->owner_of[i] = fmpz_equal(denominator, p->denominators[owner]) ? owner : -1;
        most_bits = FLINT_MAX(most_bits, fmpq_height_bits(v->number));
        large++;
    }
    names_clear(&fingerprints);
    digit_table_init(&p->table, (slong)most_bits, large);
}

static void convert_denominator(void *shared, slong owner)
{
    row_writer *p = shared;
    strbuf digits = {0};
    digit_table_append(&digits, &p->table, p->denominators[owner]);
    p->digits[owner] = strbuf_release(&digits);
}

static void print_rows(row_writer *p, slong piece)
{
    strbuf text = p->filling[piece]; /* a copy, so that threads share no cache line */
    row_view view = p->common;
    const slong first = p->first_row + piece * p->piece_rows;
    for (slong i = first; i < first + p->piece_rows && i < view.answers->count; i++) {
        view.row = &view.answers->rows[i];
        view.value = &view.answers->values[view.row->value];
        const slong owner = p->owner_of[view.row->value];
        view.large = owner < 0 ? NULL : &(large_fraction){&p->table, p->digits[owner]};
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
    for (slong i = 0; i < p->pieces && p->full[i].length > 0 && p->failure == 0; i++) {
        write_pending(p->common.out->stream, &p->full[i]);
        p->failure = ferror(p->common.out->stream) ? errno : 0;
    }
}

/* By the mean cost of a row. */
static slong rows_per_piece(const results *answers)
{
    slong bytes = 1;
    for (slong i = 0; i < answers->count; i++) {
        bytes += BYTES_PER_ROW + exact_length(&answers->values[answers->rows[i].value]);
    }
    return 1 + BYTES_PER_PIECE * answers->count / bytes;
}

/* The last batch is empty, and only writes the one before. */
static void print_batches(row_writer *p, slong threads, context *ctx)
{
    const slong rows = p->common.answers->count, batch = p->pieces * p->piece_rows;
    for (; p->first_row < rows + batch && p->failure == 0; p->first_row += batch) {
        strbuf *filled = p->filling;
        p->filling = p->full;
        p->full = filled;
        if (p->common.out->terminal_width == 0) {
            context_progress(ctx, "writing", FLINT_MIN(p->first_row, rows), rows);
        }
        parallel_for(p->pieces + 1, threads, run_piece, p);
    }
}

void rows_write(const writer *out, const results *answers,
                void (*append)(strbuf *line, const row_view *view), const void *data, context *ctx)
{
    row_writer p = {.common = {out, answers, .data = data}, .append = append};
    p.piece_rows = rows_per_piece(answers);
    const slong threads =
        answers->count < PIECES_PER_THREAD * p.piece_rows ? 1 : context_threads(ctx);
    p.pieces = PIECES_PER_THREAD * threads;
    strbuf *texts = NEW_ARRAY(strbuf, 2 * p.pieces);
    p.filling = texts;
    p.full = texts + p.pieces;
    p.owner_of = NEW_ARRAY(slong, answers->value_count);
    p.denominators = NEW_ARRAY(const fmpz *, answers->value_count);
    find_distinct_denominators(&p, answers);
    p.digits = NEW_ARRAY(char *, p.distinct);
    parallel_for(p.distinct, threads, convert_denominator, &p);
    print_batches(&p, threads, ctx);
    for (slong i = 0; i < 2 * p.pieces; i++) {
        strbuf_clear(&texts[i]);
    }
    for (slong i = 0; i < p.distinct; i++) {
        flint_free(p.digits[i]);
    }
    flint_free(texts);
    flint_free(p.digits);
    flint_free(p.owner_of);
    flint_free(p.denominators);
    digit_table_clear(&p.table);
    errno = p.failure != 0 ? p.failure : errno; /* it may have been another thread's */
}
