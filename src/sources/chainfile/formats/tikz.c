/* The diagrams of our tikz format: a line for each state, and one for each arrow. */
#include <string.h>

#include "base/ascii.h"
#include "sources/chainfile/formats/format.h"

#define STATE_START "\\node[state"
#define ARROW_START "\\path (s"

bool tikz_fits(text_reader *text)
{
    return strstr(text->file->data, "\\begin{tikzpicture}") != NULL && !latex_fits(text);
}

/* The first "(s12)" in `rest`, which must be below `states`. */
static tipsy_status read_node(slong *state, markup_reader *r, text_span rest, slong states,
                              context *ctx)
{
    const char *data = r->text->file->data;
    while (rest.start < rest.end && !ascii_starts_with(data + rest.start, "(s")) {
        rest.start++;
    }
    const char *digits = data + FLINT_MIN(rest.start + 2, rest.end);
    strbuf_truncate(&r->formula, 0);
    strbuf_add_span(&r->formula, digits, (slong)strspn(digits, "0123456789"));
    return listing_read_index(state, r->formula.data, states, ctx);
}

static tipsy_status read_state(markup_reader *r, text_span rest, context *ctx)
{
    const slong expected = r->listing->states;
    slong node = 0, state = 0;
    TRY(read_node(&node, r, rest, expected + 1, ctx));
    TRY(markup_take_state(&state, r, &rest, ctx));
    return node == expected && state == expected
               ? TIPSY_OK
               : FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected node s%ld here, with a name of its own",
                      expected);
}

static tipsy_status read_arrow(markup_reader *r, text_span rest, context *ctx)
{
    listed_entry entry = {.line = r->text->place};
    table_cell label;
    TRY(read_node(&entry.from, r, rest, r->listing->states, ctx));
    if (!markup_take_math(&label, r, &rest)) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected the arrow's chance between dollar signs");
    }
    tipsy_status status = read_node(&entry.to, r, rest, r->listing->states, ctx);
    if (status == TIPSY_OK) {
        status = chance_add(r->listing, entry, markup_formula(r, &label, true), ctx);
    }
    flint_free(label.text);
    return status;
}

static tipsy_status read_lines(markup_reader *r, context *ctx)
{
    text_reader *text = r->text;
    if (strstr(text->file->data, "chance/.style") == NULL) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "a TikZ picture is read only as --format tikz writes it; give the matrix, or a "
                    "list of from, to and probability");
    }
    while (reader_next_line(text, "%")) {
        const slong start = text->line.text - text->file->data;
        const text_span line = {start, start + text->line.length};
        if (ascii_starts_with(text->line.text, "\\end{tikzpicture}")) {
            return TIPSY_OK;
        }
        if (ascii_starts_with(text->line.text, STATE_START)) {
            TRY(read_state(r, line, ctx));
        } else if (ascii_starts_with(text->line.text, ARROW_START)) {
            TRY(read_arrow(r, line, ctx));
        } else if (r->listing->states > 0) {
            return FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected a state's \\node or an arrow's \\path");
        }
    }
    return FAIL(ctx, TIPSY_ERROR_SYNTAX, "the picture never ends; is the file cut off?");
}

tipsy_status tikz_read(chain_listing *listing, text_reader *text, context *ctx)
{
    markup_reader r;
    const tipsy_status status = markup_open(&r, listing, text, &table_markup_latex, ctx);
    listing->may_lack_rows = true;
    return markup_finish(&r, status == TIPSY_OK ? read_lines(&r, ctx) : status);
}
