/* The entries of a chain file. Each distinct spelling is parsed once. */
#include <string.h>

#include "base/ascii.h"
#include "sources/chainfile/formats.h"

/* Whether `text` is like 12,345: a decimal in one country, and thousands in another. */
static bool could_be_thousands(const char *text, char mark)
{
    const size_t lead = strspn(text, "0123456789");
    slong rest = 0;
    return lead >= 1 && lead <= 3 && text[0] != '0' && text[lead] == mark &&
           strlen(text + lead + 1) == 3 && ascii_read_count(&rest, text + lead + 1);
}

static void watch_mark(mark_use *use, const char *text, char mark, slong line)
{
    if (!could_be_thousands(text, mark)) {
        use->is_decimal = true;
    } else if (use->doubtful_line == 0) {
        use->doubtful_line = line;
    }
}

static bool stands_for_nothing(const chain_listing *listing, const char *text)
{
    static const char *const blanks[] = {"", "na", "n/a", "nan", "null", "none"};
    for (slong i = 0; i < COUNT_OF(blanks); i++) {
        if (ascii_equal_nocase(text, blanks[i])) {
            /* Once n has a value, n/a is a quotient. */
            return names_find(&listing->parameters, text[0] && text[1] == '/' ? "n" : text) < 0;
        }
    }
    return false;
}

/* Most entries are numbers, and those leave nothing in the listing's pool. */
static tipsy_status parse_value(listed_value *value, chain_listing *listing, const char *text,
                                context *ctx)
{
    expr_pool scratch = {0};
    const expr *parsed = NULL;
    tipsy_status status = expr_parse(&parsed, &scratch, text, ctx);
    if (status == TIPSY_OK && parsed->kind == EXPR_NUMBER) {
        fmpq_set(value->number, parsed->number);
        status = listing_spend_bits(listing, value->number, ctx);
    } else if (status == TIPSY_OK) {
        for (slong i = 0; status == TIPSY_OK && i < scratch.count; i++) {
            status = listing_spend_bits(listing, scratch.nodes[i]->number, ctx);
        }
        status =
            status == TIPSY_OK ? expr_parse(&value->formula, listing->pool, text, ctx) : status;
    }
    expr_pool_clear(&scratch);
    return status;
}

tipsy_status listing_read_value(slong *value, chain_listing *listing, const char *text, slong line,
                                context *ctx)
{
    const slong known = listing->spellings.count;
    *value = names_add(&listing->spellings, text);
    if (*value < known) {
        return TIPSY_OK;
    }
    RESERVE(listing->values, listing->value_capacity, known + 1);
    listing->values[known] = (listed_value){.line = line};
    fmpq_init(listing->values[known].number);
    if (stands_for_nothing(listing, text)) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "a chance is missing; write 0 if there is none");
    }
    strbuf pointed = {0};
    if (strchr(text, ',') != NULL && delimited_decimal_points(&pointed, text)) {
        watch_mark(&listing->comma, text, ',', line);
    } else if (strchr(text, '.') != NULL) {
        watch_mark(&listing->point, text, '.', line);
    }
    const tipsy_status status =
        parse_value(&listing->values[known], listing, pointed.data ? pointed.data : text, ctx);
    if (status != TIPSY_OK) {
        context_locate_error(ctx, "cannot read the chance '%.40s'", text);
    }
    strbuf_clear(&pointed);
    return status;
}

bool listing_is_zero(const chain_listing *listing, slong value)
{
    return listing->values[value].formula == NULL && fmpq_is_zero(listing->values[value].number);
}
