#include "write/rows.h"

#include <string.h>

#include "base/limits.h"
#include "base/parallel.h"

enum {
    LEAST_SHARED_LIMBS = 4,
    LIMBS_PER_PIECE = 4096, /* about a millisecond of work, and 160 kB of text */
    LIMBS_PER_ROW = 8,      /* what a row costs apart from its numbers */
    PIECES_PER_BATCH = 2 * LIMIT_THREADS
};

typedef struct {
    const writer *out;
    const results *answers;
    void (*append)(strbuf *line, const row_view *view);
    slong threads;
    index_list owners;  /* for each distinct denominator, a value that has it */
    char **digits;      /* size owners.count */
    slong *denominator; /* size value_count: an index into `owners`, or -1 */
    slong first_row[PIECES_PER_BATCH + 1];
    strbuf text[PIECES_PER_BATCH];
} printer;

bool rows_append_exact(strbuf *line, const value *v, const char *denominator)
{
    if (v->kind == VALUE_EXACT && denominator != NULL) {
        strbuf_add_fmpz(line, fmpq_numref(v->number));
        strbuf_add_char(line, '/');
        strbuf_add(line, denominator);
    } else if (v->kind == VALUE_EXACT) {
        strbuf_add_fmpq(line, v->number);
    } else if (v->kind == VALUE_INFINITE || v->kind == VALUE_FORMULA) {
        strbuf_add(line, v->kind == VALUE_INFINITE ? "inf" : v->text);
    } else {
        return false;
    }
    return true;
}

void rows_flush(FILE *stream, strbuf *text)
{
    fwrite(strbuf_text(text), 1, (size_t)text->length, stream);
    strbuf_truncate(text, 0);
}

static const fmpz *denominator_of(const printer *p, slong value_index)
{
    return fmpq_denref(p->answers->values[value_index].number);
}

static void find_distinct_denominators(printer *p)
{
    name_table fingerprints = {0};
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
        if (index >= p->owners.count) {
            index_list_push(&p->owners, i);
        }
        if (fmpz_equal(denominator, denominator_of(p, p->owners.items[index]))) {
            p->denominator[i] = index;
        }
    }
    names_clear(&fingerprints);
}

static void convert_denominator(void *shared, slong index)
{
    printer *p = shared;
    strbuf digits = {0};
    strbuf_add_fmpz(&digits, denominator_of(p, p->owners.items[index]));
    p->digits[index] = strbuf_release(&digits);
}

static void print_piece(void *shared, slong piece)
{
    printer *p = shared;
    strbuf text = p->text[piece]; /* a copy, so that threads share no cache line */
    for (slong i = p->first_row[piece]; i < p->first_row[piece + 1]; i++) {
        const result_row *row = &p->answers->rows[i];
        const slong shared_denominator = p->denominator[row->value];
        const row_view view = {p->out, p->answers, row, &p->answers->values[row->value],
                               shared_denominator < 0 ? NULL : p->digits[shared_denominator]};
        p->append(&text, &view);
    }
    p->text[piece] = text;
}

/* Cuts the rows from `row` on into pieces of like cost, and returns how many. */
static slong plan_batch(printer *p, slong row)
{
    const results *answers = p->answers;
    slong pieces = 0;
    for (p->first_row[0] = row;
         row < answers->count && pieces < FLINT_MIN(PIECES_PER_BATCH, 8 * p->threads);
         p->first_row[++pieces] = row) {
        for (slong limbs = 0; row < answers->count && limbs < LIMBS_PER_PIECE; row++) {
            const value *v = &answers->values[answers->rows[row].value];
            limbs += LIMBS_PER_ROW + (v->kind == VALUE_FORMULA
                                          ? (slong)strlen(v->text) / 20
                                          : (slong)fmpz_size(fmpq_denref(v->number)));
        }
    }
    return pieces;
}

void rows_write(const writer *out, const results *answers,
                void (*append)(strbuf *line, const row_view *view), context *ctx)
{
    printer p = {.out = out, .answers = answers, .append = append, .threads = context_threads(ctx)};
    const slong threads = plan_batch(&p, 0) > 1 ? context_threads(ctx) : 1;
    p.denominator = NEW_ARRAY(slong, answers->value_count);
    find_distinct_denominators(&p);
    p.digits = NEW_ARRAY(char *, p.owners.count);
    parallel_for(p.owners.count, threads, convert_denominator, &p);
    for (slong row = 0; row < answers->count && !ferror(out->stream);) {
        const slong pieces = plan_batch(&p, row);
        if (out->terminal_width == 0) {
            context_progress(ctx, "writing", row, answers->count);
        }
        parallel_for(pieces, threads, print_piece, &p);
        for (slong i = 0; i < pieces; i++) {
            rows_flush(out->stream, &p.text[i]);
        }
        row = p.first_row[pieces];
    }
    for (slong i = 0; i < PIECES_PER_BATCH; i++) {
        strbuf_clear(&p.text[i]);
    }
    for (slong i = 0; i < p.owners.count; i++) {
        flint_free(p.digits[i]);
    }
    flint_free(p.digits);
    flint_free(p.denominator);
    index_list_clear(&p.owners);
}
