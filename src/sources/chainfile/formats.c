/* Choosing the reader of a chain file. */
#include "sources/chainfile/formats.h"

#include <string.h>
#include <unistd.h>

#include "base/ascii.h"

typedef tipsy_status (*format_reader)(chain_listing *listing, const text_file *file, context *ctx);

/* The first that recognises a file reads it. */
static const struct {
    const char *name;
    format_reader read;
    bool (*recognises)(const text_file *file);
} formats[] = {
    {"drn", listing_read_drn, listing_looks_like_drn},
    {"tra", listing_read_tra, listing_looks_like_tra},
    {"prism", listing_read_tra, NULL},
    {"storm", listing_read_tra, NULL},
    {"matrix", listing_read_matrix, NULL},
    {"list", listing_read_list, NULL},
    {"csv", listing_read_csv, NULL},
    {"tsv", listing_read_csv, NULL},
};

bool listing_next_line(text_line *line, const text_file *file, const char *comments)
{
    while (text_next_line(line, file)) {
        text_trim(line);
        if (line->length > 0 && strchr(comments, line->text[0]) == NULL) {
            return true;
        }
    }
    return false;
}

tipsy_status listing_check_type(const char *type, context *ctx)
{
    if (ascii_equal_nocase(type, "dtmc")) {
        return TIPSY_OK;
    }
    context_set_error(ctx, "the model's type is ");
    for (slong i = 0; type[i] != '\0' && i < 20; i++) {
        const bool lower = type[i] >= 'a' && type[i] <= 'z';
        strbuf_add_char(&ctx->error, (char)(lower ? type[i] - 'a' + 'A' : type[i]));
    }
    strbuf_add(&ctx->error, "; give a discrete-time Markov chain (DTMC)");
    return TIPSY_ERROR_UNSUPPORTED;
}

static tipsy_status choose_reader(format_reader *read, const char *name, const text_file *file,
                                  context *ctx)
{
    *read = listing_read_csv;
    for (slong i = 0; i < COUNT_OF(formats); i++) {
        if (name != NULL ? ascii_equal_nocase(name, formats[i].name)
                         : formats[i].recognises != NULL && formats[i].recognises(file)) {
            *read = formats[i].read;
            return TIPSY_OK;
        }
    }
    if (name == NULL) {
        return TIPSY_OK;
    }
    context_set_error(ctx, "there is no chain format '%s'; --input-format takes", name);
    for (slong i = 0; i < COUNT_OF(formats); i++) {
        strbuf_printf(&ctx->error, "%s %s", i > 0 ? "," : "", formats[i].name);
    }
    return TIPSY_ERROR_NAME;
}

/* Only counts can be in the thousands, and a point groups them only where commas are decimal. */
static tipsy_status check_marks(const chain_listing *listing, context *ctx)
{
    const bool points_may_group = listing->semicolons || listing->comma.is_decimal;
    slong line = listing->comma.is_decimal ? 0 : listing->comma.doubtful_line;
    if (line == 0 && points_may_group && !listing->point.is_decimal) {
        line = listing->point.doubtful_line;
    }
    if (listing->holds_counts && line > 0) {
        return TEXT_FAIL(ctx, TIPSY_ERROR_SYNTAX, listing->source, line,
                         "a number such as 1,234 or 1.234 could be a decimal or thousands; write "
                         "1234 or 1.2340");
    }
    return TIPSY_OK;
}

tipsy_status listing_read(chain_listing *listing, const text_file *file, context *ctx)
{
    format_reader read = NULL;
    listing->source = string_copy(file->name);
    TRY(choose_reader(&read, listing->format, file, ctx));
    TRY(read(listing, file, ctx));
    if (listing->states == 0) {
        return TEXT_FAIL(ctx, TIPSY_ERROR_SYNTAX, file->name, 0,
                         "the file has no states; give a matrix or a list of transitions");
    }
    TRY(check_marks(listing, ctx));
    return listing_finish(listing, ctx);
}

static tipsy_status load_with(format_reader read, chain_listing *listing, const char *path,
                              context *ctx)
{
    text_file file;
    TRY(text_load(&file, path, ctx));
    const tipsy_status status = read(listing, &file, ctx);
    text_clear(&file);
    return status;
}

static tipsy_status load_labels(chain_listing *listing, const char *path, context *ctx)
{
    const char *dot = strrchr(path, '.');
    const bool has_ending = dot != NULL && strchr(dot, '/') == NULL;
    strbuf beside = {0};
    strbuf_add_span(&beside, path, has_ending ? dot - path : (slong)strlen(path));
    strbuf_add(&beside, has_ending && strcmp(dot, ".TRA") == 0 ? ".LAB" : ".lab");
    const bool exists = strcmp(beside.data, path) != 0 && access(beside.data, F_OK) == 0;
    const tipsy_status status =
        exists ? load_with(listing_read_labels, listing, beside.data, ctx) : TIPSY_OK;
    strbuf_clear(&beside);
    return status;
}

tipsy_status listing_load(chain_listing *listing, const char *path, context *ctx)
{
    TRY(load_with(listing_read, listing, path, ctx));
    const bool on_disk = strcmp(path, "-") != 0;
    return listing->may_have_labels && on_disk ? load_labels(listing, path, ctx) : TIPSY_OK;
}
