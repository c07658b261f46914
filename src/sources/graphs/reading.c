/* Entries, numbered vertices, declared nodes and announced counts, as several graph formats have
 * them. */
#include "sources/graphs/reading.h"

#include <string.h>

#include "base/ascii.h"
#include "text/number.h"

static slong digits_after_zeros(const char *text, text_span digits)
{
    while (digits.start < digits.end && text[digits.start] == '0') {
        digits.start++;
    }
    return span_length(digits);
}

entry_kind graph_entry_kind(const char *text)
{
    if ((text[0] == '0' || text[0] == '1') && text[1] == '\0') {
        return text[0] == '1' ? ENTRY_ONE : ENTRY_ZERO;
    }
    number_parts number;
    const slong length = number_scan_parts(
        &number, text, NUMBER_SIGN | NUMBER_COMMA | NUMBER_EXPONENT | NUMBER_FRACTION);
    if (length == 0 || text[length] != '\0') {
        return ascii_equal_nocase(text, "true")    ? ENTRY_ONE
               : ascii_equal_nocase(text, "false") ? ENTRY_ZERO
                                                   : ENTRY_TEXT;
    }
    const slong whole = digits_after_zeros(text, number.whole);
    const slong decimals = digits_after_zeros(text, number.decimals);
    if (whole + decimals == 0) {
        return ENTRY_ZERO;
    }
    const bool scaled = number.power != 0 || digits_after_zeros(text, number.denominator) > 0;
    const bool one = whole == 1 && decimals == 0 && text[number.whole.end - 1] == '1';
    return one && !number.negative && !scaled ? ENTRY_ONE : ENTRY_WEIGHT;
}

tipsy_status graph_read_ends(slong ends[2], graph_reading *in, slong first, context *ctx)
{
    for (slong i = 0; i < 2; i++) {
        const char *word = reader_word(&in->text, first + i);
        if (*word == '\0') {
            return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                        "an edge needs two vertices; is the file cut off?");
        }
        if (!ascii_read_count(&ends[i], word) || ends[i] < 1 || ends[i] > in->draft.names.count) {
            return FAIL(ctx, TIPSY_ERROR_VALUE,
                        "'%s' is no vertex: by the header they are the numbers from 1 to %ld", word,
                        in->draft.names.count);
        }
        ends[i]--;
    }
    return TIPSY_OK;
}

tipsy_status graph_check_complete(graph_reading *in, slong found, context *ctx)
{
    in->text.place = in->announced_line;
    if (found < in->announced) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "the file announces %ld edges but has %ld, so it seems cut off; get the whole "
                    "file, or correct the count",
                    in->announced, found);
    }
    return TIPSY_OK;
}

static tipsy_status mention(slong *v, graph_reading *in, const char *id, const char *missing,
                            context *ctx)
{
    char *name = id == NULL ? string_copy("") : ascii_trimmed(id, strlen(id));
    const tipsy_status status = *name == '\0' ? FAIL(ctx, TIPSY_ERROR_SYNTAX, "%s", missing)
                                              : draft_vertex(v, &in->draft, name, ctx);
    flint_free(name);
    if (status == TIPSY_OK && *v == in->labels.count) {
        index_list_push(&in->awaited, in->text.place);
        texts_add(&in->labels, "%s", "");
    }
    return status;
}

tipsy_status nodes_declare(slong *v, graph_reading *in, const char *id, context *ctx)
{
    TRY(mention(v, in, id, "this node has no id; give it one", ctx));
    if (in->awaited.items[*v] == 0) {
        return FAIL(ctx, TIPSY_ERROR_VALUE, "a second node has the id '%s'; give each its own", id);
    }
    in->awaited.items[*v] = 0;
    return TIPSY_OK;
}

tipsy_status nodes_join(graph_reading *in, const char *source, const char *target, context *ctx)
{
    slong from;
    slong to;
    TRY(mention(&from, in, source, "this edge has no source; give it one", ctx));
    TRY(mention(&to, in, target, "this edge has no target; give it one", ctx));
    draft_add_edge(&in->draft, from, to);
    return TIPSY_OK;
}

void nodes_set_label(graph_reading *in, slong v, const char *label)
{
    flint_free(in->labels.items[v]);
    in->labels.items[v] = ascii_trimmed(label, strlen(label));
}

static void name_by_labels(graph_reading *in, context *ctx)
{
    name_table labels = {0};
    for (slong v = 0; v < in->labels.count && *in->labels.items[v] != '\0'; v++) {
        names_add(&labels, in->labels.items[v]);
    }
    if (labels.count == in->labels.count) {
        context_note(ctx, "%s: vertices go by their labels, not their ids", in->text.file->name);
        names_clear(&in->draft.names);
        in->draft.names = labels;
    } else {
        context_note(ctx, "%s: vertices go by their ids, since labels are missing or repeated",
                     in->text.file->name);
        names_clear(&labels);
    }
}

tipsy_status nodes_finish(graph_reading *in, bool use_labels, context *ctx)
{
    const name_table *names = &in->draft.names;
    bool differ = false;
    for (slong v = 0; v < names->count; v++) {
        if (in->awaited.items[v] > 0) {
            in->text.place = in->awaited.items[v];
            return FAIL(ctx, TIPSY_ERROR_VALUE,
                        "an edge ends at '%s', but no node has that id; declare the node",
                        names->items[v]);
        }
        differ |= *in->labels.items[v] != '\0' && strcmp(in->labels.items[v], names->items[v]) != 0;
    }
    if (use_labels && differ) {
        name_by_labels(in, ctx);
    }
    return TIPSY_OK;
}
