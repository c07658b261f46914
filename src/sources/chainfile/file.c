/* The source chain:FILE. It chooses the reader, and finds the .lab beside a .tra. */
#include <string.h>
#include <unistd.h>

#include "base/ascii.h"
#include "sources/chainfile/formats/format.h"
#include "sources/source.h"
#include "text/replay.h"

/* The first that fits is taken, and else the last. Each has one of the two readers. */
static const struct chain_format {
    const char *name;
    format_test *fits;
    chain_reader *read;
    table_reader *read_table;
} formats[] = {
    {"drn", drn_fits, .read = drn_read},
    {"tra", tra_fits, .read = tra_read},
    {"prism", .read = tra_read},
    {"storm", .read = tra_read},
    {"matrix", .read_table = matrix_read},
    {"list", .read_table = list_read},
    {"csv", .read_table = matrix_or_list_read},
    {"tsv", .read_table = matrix_or_list_read},
};

static tipsy_status read_as(const struct chain_format *format, chain_listing *listing,
                            text_reader *text, context *ctx)
{
    if (format->read != NULL) {
        TRY(format->read(listing, text, ctx));
    } else {
        chain_table table;
        TRY(table_find(&table, listing, text, ctx));
        TRY(table.height > 0 ? format->read_table(&table, ctx) : TIPSY_OK);
    }
    if (listing->states == 0) {
        text->place = 0;
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "the file has no states; give a matrix or a list of transitions");
    }
    TRY(chance_check_marks(&text->place, listing, ctx));
    return listing_sort(&text->place, listing, ctx);
}

tipsy_status chain_file_read(chain_listing *listing, const text_file *file, context *ctx)
{
    const char *name = listing->m->rules->input_format;
    text_reader text = {.file = file};
    listing->m->file = string_copy(file->name);
    for (slong i = 0; i < COUNT_OF(formats); i++) {
        if (name != NULL ? ascii_equal_nocase(name, formats[i].name)
                         : i == COUNT_OF(formats) - 1 || reader_fits(&text, formats[i].fits)) {
            return reader_finish(&text, read_as(&formats[i], listing, &text, ctx), ctx);
        }
    }
    context_set_error(ctx, "there is no chain format '%s'; --input-format takes ", name);
    for (slong i = 0; i < COUNT_OF(formats); i++) {
        strbuf_printf(&ctx->error, "%s%s", i > 0 ? ", " : "", formats[i].name);
    }
    return TIPSY_ERROR_NAME;
}

tipsy_status chain_file_read_labels(chain_listing *listing, const text_file *file, context *ctx)
{
    text_reader text = {.file = file};
    return reader_finish(&text, lab_read(listing, &text, ctx), ctx);
}

static tipsy_status load_with(tipsy_status (*read)(chain_listing *, const text_file *, context *),
                              chain_listing *listing, const char *path, context *ctx)
{
    text_file file;
    TRY(text_or_sheet_load(&file, path, ctx));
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
        exists ? load_with(chain_file_read_labels, listing, beside.data, ctx) : TIPSY_OK;
    strbuf_clear(&beside);
    return status;
}

tipsy_status build_from_chain_file(model *m, source_reader *source, context *ctx)
{
    const char *path = source->spec->text;
    chain_listing listing = {.m = m, .parameters = source->names};
    const text_place start = text_place_of(path);
    tipsy_status status = load_with(chain_file_read, &listing, path, ctx);
    text_return_to(start);
    if (status == TIPSY_OK && listing.may_have_labels && strcmp(path, "-") != 0) {
        status = load_labels(&listing, path, ctx);
    }
    status = status == TIPSY_OK ? listing_build(&listing, ctx) : status;
    listing_clear(&listing);
    return status;
}
