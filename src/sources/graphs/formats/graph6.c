/* nauty's graph6 and sparse6: six bits to a character, counted from '?'. */
#include <string.h>

#include "base/ascii.h"
#include "sources/graphs/reading.h"

enum {
    LEAST_CODE = '?',
    GREATEST_CODE = '~',
    BITS = 6
};

typedef struct {
    const char *code;
    slong at, length; /* in bits */
} bit_reader;

static slong take_bits(bit_reader *bits, slong count)
{
    slong value = 0;
    for (; count > 0; count--, bits->at++) {
        const int six = bits->code[bits->at / BITS] - LEAST_CODE;
        value = 2 * value + ((six >> (BITS - 1 - bits->at % BITS)) & 1);
    }
    return value;
}

static slong bits_left(const bit_reader *bits)
{
    return bits->length - bits->at;
}

static slong coded_length(const char *text, slong length)
{
    slong i = 0;
    while (i < length && text[i] >= LEAST_CODE && text[i] <= GREATEST_CODE) {
        i++;
    }
    return i;
}

bool graph6_trim(text_line *line)
{
    static const char *const headers[] = {">>graph6<<", ">>sparse6<<", ">>digraph6<<"};
    text_trim(line);
    for (slong i = 0; i < COUNT_OF(headers); i++) {
        const slong length = (slong)strlen(headers[i]);
        if (line->length >= length && ascii_starts_with(line->text, headers[i])) {
            text_skip(line, length);
        }
    }
    text_trim(line);
    return line->length > 0 && line->text[0] != '#' && line->text[0] != '%';
}

/* Most lines must be codes, since the title of an edge list can pass for one. */
bool graph6_fits(const char *start)
{
    slong lead = 0;
    for (text_line line = {0}; text_step_line(&line, start);) {
        if (graph6_trim(&line)) {
            const slong mark = strchr(":;&", line.text[0]) != NULL;
            const slong length = line.length - mark;
            lead += length > 0 && coded_length(line.text + mark, length) == length ? 1 : -1;
        }
    }
    return lead > 0;
}

static tipsy_status read_dense(graph_draft *draft, bit_reader *bits, context *ctx)
{
    const slong n = draft->names.count;
    const slong needed = (bits->at + n * (n - 1) / 2 + BITS - 1) / BITS;
    if (bits->length / BITS != needed) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "graph6 for %ld vertices takes %ld characters, and this line has %ld; it is "
                    "cut off or damaged, or --input-format should name another format",
                    n, needed, bits->length / BITS);
    }
    for (slong w = 1; w < n; w++) {
        for (slong v = 0; v < w; v++) {
            if (take_bits(bits, 1)) {
                draft_add_edge(draft, v, w);
            }
        }
    }
    if (take_bits(bits, bits_left(bits)) != 0) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "this is no graph6: its last character has bits to spare that are not 0");
    }
    return TIPSY_OK;
}

/* Each item is a bit that advances v, and a vertex: one beyond v becomes v, any other joins it.
 * What is left over is padding: all ones, but for a 0 before a whole vertex. It should be less than
 * a character, but JGraphT writes more. */
static tipsy_status read_sparse(graph_draft *draft, bit_reader *bits, context *ctx)
{
    const slong n = draft->names.count;
    const slong width = n > 1 ? (slong)FLINT_BIT_COUNT((ulong)n - 1) : 0;
    for (slong v = 0; bits_left(bits) > width;) {
        bit_reader next = *bits;
        v += take_bits(&next, 1);
        const slong other = take_bits(&next, width);
        if (v >= n || other >= n) {
            break;
        }
        if (other <= v) {
            draft_add_edge(draft, other, v);
        }
        v = FLINT_MAX(v, other);
        *bits = next;
    }
    bits->at += bits_left(bits) > 0 && bits_left(bits) >= width;
    while (bits_left(bits) > 0) {
        if (take_bits(bits, 1) == 0) {
            return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                        "this sparse6 line ends inside an edge, or goes on past its last vertex; "
                        "it is cut off or damaged");
        }
    }
    return TIPSY_OK;
}

tipsy_status graph6_read(graph_draft *draft, const char *code, context *ctx)
{
    if (*code == '&' || *code == ';') {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED, "%s is not read; convert it with nauty's %s",
                    *code == '&' ? "digraph6" : "incremental sparse6",
                    *code == '&' ? "underlyingg" : "copyg -s");
    }
    const bool sparse = *code == ':';
    const slong length = (slong)strlen(code + sparse);
    const slong coded = coded_length(code + sparse, length);
    if (coded < length) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "character %ld cannot occur in %s, which has one graph a line and nothing else",
                    sparse + coded + 1, sparse ? "sparse6" : "graph6");
    }
    /* The count is one character, or one or two '~' and then three or six. */
    const slong marks = FLINT_MIN((slong)strspn(code + sparse, "~"), 2);
    const slong width = BITS * (marks == 0 ? 1 : 3 * marks);
    bit_reader bits = {code + sparse, BITS * marks, BITS * length};
    if (bits_left(&bits) < width) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "the line is cut off inside its count of vertices");
    }
    TRY(draft_number_vertices(draft, take_bits(&bits, width), 0, ctx));
    return sparse ? read_sparse(draft, &bits, ctx) : read_dense(draft, &bits, ctx);
}
