/* Edge lists: two names to a row, perhaps with titles, a header and more columns. */
#include <string.h>

#include "base/ascii.h"
#include "base/utf8.h"
#include "sources/graphs/reading.h"
#include "text/number.h"

enum {
    MOST_EXPONENT = 18
};

/* Sets `out` to the digits of "7", "7.0" or "7.00e+00", as spreadsheets and NumPy write a whole
 * number. Returns false, with anything in `out`, for other names. */
static bool whole_number(strbuf *out, const char *name)
{
    number_parts number;
    const slong length = number_scan_parts(&number, name, NUMBER_COMMA | NUMBER_EXPONENT);
    if (name[length] != '\0' || span_length(number.whole) == 0 || number.power > MOST_EXPONENT ||
        (span_length(number.exponent) > 0 && name[number.exponent.start] != '+')) {
        return false;
    }
    const char *decimals = name + number.decimals.start;
    const slong moved = FLINT_MIN(number.power, span_length(number.decimals));
    strbuf_truncate(out, 0);
    strbuf_add_span(out, name, span_length(number.whole));
    strbuf_add_span(out, decimals, moved);
    strbuf_add_repeated(out, '0', number.power - moved);
    return moved + (slong)strspn(decimals + moved, "0") == span_length(number.decimals);
}

/* The ASCII behind a Latin-1 letter or a full-width form; 0 for any other character. */
static char plain_form(ulong code)
{
    static const char latin[] = "aaaaaa ceeeeiiii nooooo ouuuuy  aaaaaa ceeeeiiii nooooo ouuuuy y";
    if (code >= 0xC0 && code <= 0xFF && latin[code - 0xC0] != ' ') {
        return latin[code - 0xC0];
    }
    const ulong narrow = code >= 0xFF01 && code <= 0xFF5E ? code - 0xFF01 + '!' : code;
    return (char)(narrow < 0x80 ? narrow : 0);
}

/* Case is kept in names such as a and A, which mathematicians mean to differ. */
static const char *fold(strbuf *out, const char *name)
{
    const bool keep_case = strlen(name) <= 2;
    if (whole_number(out, name)) {
        return out->data + FLINT_MIN((slong)strspn(out->data, "0"), out->length - 1);
    }
    strbuf_truncate(out, 0);
    while (*name != '\0' && strcmp(name, ".") != 0) {
        ulong code = 0;
        const slong length = FLINT_MAX(1, utf8_decode(&code, name));
        const char plain = plain_form(code);
        if (plain != '\0') {
            strbuf_add_char(out, (char)(keep_case ? plain : ascii_lower(plain)));
        } else if (code < 0x300 || code > 0x36F) { /* not a combining accent */
            strbuf_add_span(out, name, length);
        }
        name += length;
    }
    return strbuf_text(out);
}

/* Notes the first two names that differ only in case, accents, width, leading zeros or a final
 * point, and the first name that would make its row a comment. */
static void note_doubtful_names(const name_table *names, text_reader *text, context *ctx)
{
    const char *file = text->file->name;
    name_table folded = {0};
    for (slong v = 0; v < names->count && folded.count == v; v++) {
        const slong first = names_add(&folded, fold(&text->scratch, names->items[v]));
        if (first < v) {
            context_note(ctx, "%s: '%s' and '%s' look alike but were taken as two vertices", file,
                         names->items[first], names->items[v]);
        }
    }
    names_clear(&folded);
    for (slong v = 0; v < names->count; v++) {
        if (strspn(names->items[v], GRAPH_COMMENTS) > 0) {
            context_note(ctx, "%s: a row that starts with '%s' is a comment, unless that is quoted",
                         file, names->items[v]);
            return;
        }
    }
}

typedef struct {
    graph_reading *in;
    edge_layout layout;
    bool two_sides;          /* a comment says that each column numbers its own vertices */
    slong width, width_line; /* of the first edge's row */
    bool extra_columns, padded_numbers;
} edge_reader;

/* Those of SNAP and KONECT. */
static void read_comments(edge_reader *r, text_reader *text)
{
    bool konect = false;
    while (reader_next_line(text, "") && strchr(GRAPH_COMMENTS, text->line.text[0]) != NULL) {
        const char *first = reader_word(text, 1);
        const bool snap =
            strcmp(first, "Nodes:") == 0 && strcmp(reader_word(text, 3), "Edges:") == 0;
        if ((snap || konect) && reader_count(&r->in->announced, text, snap ? 4 : 1)) {
            r->in->announced_line = text->place;
        }
        konect = strcmp(reader_word(text, 0), "%") == 0 && reader_has_word(text, 2) &&
                 !reader_has_word(text, 3) && span_is_among(first, span_of(first), "sym asym bip");
        r->two_sides |= konect && strcmp(first, "bip") == 0;
    }
}

/* It holds until the next call. */
static const char *vertex_name(const edge_reader *r, const char *cell, int side)
{
    strbuf *name = &r->in->text.scratch;
    if (r->two_sides) {
        strbuf_truncate(name, 0);
        strbuf_printf(name, "%c%s", "LR"[side], cell);
        return name->data;
    }
    return r->padded_numbers && whole_number(name, cell) ? name->data : cell;
}

/* Between blanks, rows of unequal length mean names with spaces or lists of neighbours, unless
 * a weight is all that some rows lack. */
static tipsy_status check_width(edge_reader *r, const delimited *rows, slong width, context *ctx)
{
    const bool weight_alone = width == 3 && graph_entry_kind(rows->cells[2].text) != ENTRY_TEXT;
    const slong plain = weight_alone ? 2 : width;
    if (r->in->draft.given == 0) {
        r->width = plain;
        r->width_line = rows->line;
    }
    if (plain != r->width && rows->delimiter == ' ' && !r->in->format_given) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "this row has %ld words, unlike line %ld; write one edge a row and put names "
                    "with spaces in quotes, or add --input-format edges to use the first two words",
                    width, r->width_line);
    }
    return TIPSY_OK;
}

static tipsy_status read_edge(edge_reader *r, const delimited *rows, context *ctx)
{
    const slong width = edge_row_width(rows);
    const char *second = delimited_text(rows, 1);
    const bool connected = width > 2 && span_is_among(second, span_of(second), "-- -> <-> -");
    const slong column[2] = {r->layout.column[0], r->layout.column[1] + connected};
    slong ends[2];
    for (int side = 0; side < 2; side++) {
        const char *cell = column[side] < width ? rows->cells[column[side]].text : "";
        if (*cell == '\0') {
            return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                        "an edge needs two vertices, and column %ld has none; is the file cut "
                        "off? For a vertex with no edge, write its name twice",
                        column[side] + 1);
        }
        TRY(draft_vertex(&ends[side], &r->in->draft, vertex_name(r, cell, side), ctx));
    }
    TRY(check_width(r, rows, width, ctx));
    draft_add_edge(&r->in->draft, ends[0], ends[1]);
    r->extra_columns |= width > 2 + connected || ascii_starts_with(delimited_text(rows, 2), "{'");
    return TIPSY_OK;
}

/* Whether every vertex is a whole number, and some are written like 7.0. */
static bool has_padded_numbers(edge_reader *r, delimited *rows)
{
    bool padded = false;
    for (delimited_seek(rows, r->layout.first_row); rows->count > 0; delimited_next(rows)) {
        for (int side = 0; side < 2; side++) {
            const char *cell = delimited_text(rows, r->layout.column[side]);
            if (!whole_number(&r->in->text.scratch, cell)) {
                return false;
            }
            padded |= strcmp(cell, strbuf_text(&r->in->text.scratch)) != 0;
        }
    }
    return padded;
}

static void note_changes(const edge_reader *r, const char *file, context *ctx)
{
    if (r->extra_columns) {
        context_note(ctx, "%s: weights or other extra columns were dropped", file);
    }
    if (r->two_sides) {
        context_note(
            ctx, "%s is marked bipartite: its two columns name L1, L2, ... and R1, R2, ...", file);
    }
    if (r->padded_numbers) {
        context_note(ctx, "%s: vertices written like 7.0 were taken as whole numbers", file);
    }
}

/* The first row may count the vertices and edges, and a small square may be a matrix. */
static void note_other_readings(const edge_reader *r, delimited *rows, context *ctx)
{
    const slong vertices = r->in->draft.names.count;
    slong counts[2];
    delimited_seek(rows, r->layout.first_row);
    const bool counted = !r->layout.has_header &&
                         ascii_read_count(&counts[0], delimited_text(rows, 0)) &&
                         ascii_read_count(&counts[1], delimited_text(rows, 1));
    if (counted && rows->count == 2 && counts[1] == r->in->draft.given - 1 &&
        counts[0] >= FLINT_MAX(2, vertices - 2)) {
        context_note(ctx,
                     "%s, line %ld: taken as an edge; if it counts the vertices and edges, start "
                     "it with #",
                     rows->file->name, rows->line);
    } else if (!r->in->format_given &&
               ((counted && r->in->draft.given == rows->width) || adjacency_is_possible(rows))) {
        context_note(ctx,
                     "%s was read as an edge list; if it is an adjacency matrix, add "
                     "--input-format adjacency",
                     rows->file->name);
    }
}

/* Formats that are not read, but could pass for an edge list. */
static tipsy_status refuse_foreign(text_reader *text, context *ctx)
{
    reader_next_line(text, GRAPH_COMMENTS "/");
    const char *first = reader_word(text, 0);
    const bool pajek = reader_word_is(text, 0, "*vertices") || reader_word_is(text, 0, "*network");
    const bool opens_dot = ascii_starts_with(first, "graph") ||
                           ascii_starts_with(first, "digraph") || strcmp(first, "strict") == 0;
    const bool dot = opens_dot && strchr(text->file->data, '{') != NULL;
    const bool foreign = pajek || dot || strspn(first, "{[(") > 0;
    reader_rewind(text);
    if (foreign) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "this looks like %s, which is not read; export the graph as GraphML, GML or an "
                    "edge list, or add --input-format edges if it is one",
                    pajek ? "a Pajek file"
                    : dot ? "Graphviz DOT"
                          : "JSON or program text");
    }
    return TIPSY_OK;
}

tipsy_status edge_list_read(graph_reading *in, context *ctx)
{
    delimited *rows = &in->text.rows;
    TRY(in->format_given ? TIPSY_OK : refuse_foreign(&in->text, ctx));
    TRY(reader_open_rows(&in->text, GRAPH_COMMENTS, ctx));
    if (rows->rows == 0) {
        return TIPSY_OK;
    }
    if (rows->width < 2) {
        delimited_seek(rows, 0);
        in->text.place = rows->line;
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "no graph format fits; an edge list has two names a row, such as 'a b' or "
                    "'a,b'");
    }
    edge_reader r = {.in = in, .layout = edge_layout_find(rows, ctx)};
    read_comments(&r, &in->text);
    r.padded_numbers = has_padded_numbers(&r, rows);
    in->draft.sort_numbers = true;
    for (delimited_seek(rows, r.layout.first_row); rows->count > 0; delimited_next(rows)) {
        in->text.place = rows->line;
        TRY(read_edge(&r, rows, ctx));
    }
    TRY(graph_check_complete(in, in->draft.given, ctx));
    note_changes(&r, rows->file->name, ctx);
    note_doubtful_names(&in->draft.names, &in->text, ctx);
    note_other_readings(&r, rows, ctx);
    return TIPSY_OK;
}
