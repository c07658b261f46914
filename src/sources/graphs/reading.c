/* Entries, numbered vertices and announced counts, as several graph formats have them. */
#include "sources/graphs/reading.h"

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

tipsy_status graph_check_complete(slong found, slong announced, const char *things, context *ctx)
{
    if (found < announced) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "the file announces %ld %s but has %ld, so it seems cut off; get the whole "
                    "file, or correct the count",
                    announced, things, found);
    }
    return TIPSY_OK;
}
