/* Parses each distinct spelling of an entry once, and watches how it uses points and commas. */
#include <string.h>

#include "base/ascii.h"
#include "sources/chainfile/listing.h"
#include "text/number.h"

enum {
    LONGEST_PARAMETER = 2 /* a longer name with no value is taken for a word */
};

bool chance_decimal_points(strbuf *out, const char *text)
{
    strbuf_truncate(out, 0);
    strbuf_add(out, text);
    const bool has_lists = strstr(text, "min") != NULL || strstr(text, "max") != NULL;
    bool changed = false;
    for (char *at = out->data; !has_lists && *at != '\0';) {
        number_parts number;
        const slong length = number_scan_parts(&number, at, NUMBER_COMMA);
        if (number.mark == ',' && span_length(number.whole) > 0 &&
            span_length(number.decimals) > 0 && at[length] != '.' && at[length] != ',') {
            at[number.whole.end] = '.';
            at += length;
            changed = true;
        } else {
            at += FLINT_MAX(strspn(at, "0123456789.,"), 1);
        }
    }
    return changed;
}

/* Only the spelling under which a name is kept counts: tc, and not t_c. */
static bool is_given(const params *parameters, const char *name)
{
    return names_find(&parameters->names, name) >= 0 || names_find(&parameters->symbols, name) >= 0;
}

cell_kind chance_kind(const chain_listing *listing, const char *text)
{
    slong count = 0;
    if (*text == '\0' || ascii_read_count(&count, text)) {
        return *text == '\0' ? CELL_EMPTY : CELL_COUNT;
    }
    context quiet = {0};
    expr_pool pool = {0};
    strbuf pointed = {0};
    const expr *parsed = NULL;
    chance_decimal_points(&pointed, text);
    cell_kind kind =
        expr_parse(&parsed, &pool, pointed.data, &quiet) == TIPSY_OK ? CELL_CHANCE : CELL_WORDS;
    for (slong i = 0; i < pool.names.count; i++) {
        const char *name = pool.names.items[i];
        if (!is_given(listing->parameters, name)) {
            kind = FLINT_MAX(kind, strlen(name) > LONGEST_PARAMETER ? CELL_WORDS : CELL_FORMULA);
        }
    }
    strbuf_clear(&pointed);
    expr_pool_clear(&pool);
    context_clear(&quiet);
    return kind;
}

static void watch_mark(mark_use *use, const char *text, slong line)
{
    number_parts number;
    if (use->is_decimal || text[number_scan_parts(&number, text, NUMBER_COMMA)] != '\0' ||
        !number.ambiguous) {
        use->is_decimal = true;
    } else if (use->doubtful_line == 0) {
        use->doubtful_line = line;
    }
}

/* Only counts can be in the thousands, and a point groups them only where commas are decimal. */
tipsy_status chance_check_marks(slong *line, const chain_listing *listing, context *ctx)
{
    const bool points_may_group = listing->semicolons || listing->comma.is_decimal;
    *line = listing->comma.is_decimal ? 0 : listing->comma.doubtful_line;
    if (*line == 0 && points_may_group && !listing->point.is_decimal) {
        *line = listing->point.doubtful_line;
    }
    if (listing->m->rules->normalize && *line > 0) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "a number such as 1,234 or 1.234 could be a decimal or thousands; write "
                    "1234 or 1.2340");
    }
    return TIPSY_OK;
}

static bool stands_for_nothing(const chain_listing *listing, const char *text)
{
    const bool blank =
        *text == '\0' || span_is_among_nocase(text, span_of(text), "na n/a nan null none");
    /* Once n has a value, n/a is a quotient. */
    return blank && !is_given(listing->parameters, strchr(text, '/') != NULL ? "n" : text);
}

/* Most entries are numbers, and those leave nothing in the listing's pool. */
static tipsy_status parse_value(listed_value *value, chain_listing *listing, expr_pool *scratch,
                                const char *text, context *ctx)
{
    const expr *parsed = NULL;
    TRY(expr_parse(&parsed, scratch, text, ctx));
    if (parsed->kind == EXPR_NUMBER) {
        fmpq_set(value->number, parsed->number);
        return listing_spend_bits(listing, value->number, ctx);
    }
    for (slong i = 0; i < scratch->count; i++) {
        TRY(listing_spend_bits(listing, scratch->nodes[i]->number, ctx));
    }
    return expr_parse(&value->formula, &listing->m->pool, text, ctx);
}

tipsy_status chance_read(slong *value, chain_listing *listing, const char *text, slong line,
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
    if (strchr(text, ',') != NULL && chance_decimal_points(&pointed, text)) {
        watch_mark(&listing->comma, text, line);
    } else if (strchr(text, '.') != NULL) {
        watch_mark(&listing->point, text, line);
    }
    expr_pool scratch = {0};
    const tipsy_status status = parse_value(&listing->values[known], listing, &scratch,
                                            pointed.data ? pointed.data : text, ctx);
    if (status != TIPSY_OK) {
        context_locate_error(ctx, "cannot read the chance '%.40s'", text);
    }
    expr_pool_clear(&scratch);
    strbuf_clear(&pointed);
    return status;
}
