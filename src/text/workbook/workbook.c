/* Tells .xlsx from other containers, and chooses the sheet. */
#include "text/workbook/workbook.h"

#include <string.h>

#include "base/ascii.h"
#include "text/encoding.h"
#include "text/lines.h"
#include "text/span.h"
#include "text/workbook/part.h"
#include "text/workbook/sheet.h"
#include "text/workbook/values.h"

typedef struct {
    archive zip;
    part_links package, links; /* of the archive, and of the workbook's own part */
    shared_parts shared;
    index_list sheets;    /* the link of each worksheet, in the order of the tabs */
    text_list names;      /* of those */
    index_list is_hidden; /* for each */
    bool is_workbook;
    bool stale; /* it asks to be calculated when it is opened */
} workbook;

bool workbook_fits(const char *bytes)
{
    return ascii_starts_with(bytes, MAGIC_ZIP) || ascii_starts_with(bytes, MAGIC_OFFICE);
}

static tipsy_status refuse_as(const char *kind, context *ctx)
{
    return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                "the file is %s, which is not read; save the table as .xlsx or CSV", kind);
}

/* A password wraps an .xlsx in the container of .xls, as a stream with this name in UTF-16. */
static tipsy_status refuse_office(const strbuf *bytes, context *ctx)
{
    static const char stream[] = "E\0n\0c\0r\0y\0p\0t\0e\0d\0P\0a\0c\0k\0a\0g\0e";
    for (slong at = 0; at + (slong)sizeof stream <= bytes->length; at += 2) {
        if (memcmp(bytes->data + at, stream, sizeof stream) == 0) {
            return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED, "%s", ENCRYPTED_WORKBOOK);
        }
    }
    return refuse_as("an old Office file (.xls, .doc)", ctx);
}

static tipsy_status refuse_zip(const archive *zip, context *ctx)
{
    static const struct {
        const char *entry, *kind;
    } others[] = {
        {"xl/workbook.bin", "a binary Excel workbook (.xlsb)"},
        {"META-INF/manifest.xml", "an OpenDocument file (.ods, .odt)"},
        {"Index/Document.iwa", "an Apple document (.numbers, .pages)"},
        {"Index.zip", "an Apple document (.numbers, .pages)"},
        {"word/document.xml", "a Word document (.docx)"},
        {"ppt/presentation.xml", "a PowerPoint file (.pptx)"},
    };
    for (slong i = 0; i < COUNT_OF(others); i++) {
        if (archive_has(zip, others[i].entry)) {
            return refuse_as(others[i].kind, ctx);
        }
    }
    if (archive_has(zip, "xl/workbook.xml")) {
        return FAIL_DAMAGED(ctx, "%s", "nothing leads to its list of sheets");
    }
    return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                "the file is a zip archive, but no .xlsx workbook; unpack it, or save the table as "
                ".xlsx or CSV");
}

static tipsy_status open_root(void *state, const char **attributes, context *ctx)
{
    (void)attributes, (void)ctx;
    ((workbook *)state)->is_workbook = true;
    return TIPSY_OK;
}

/* Tabs that hold a chart or a macro are passed over. */
static tipsy_status add_sheet(void *state, const char **attributes, context *ctx)
{
    workbook *book = state;
    const slong link = names_find(&book->links.ids, part_attribute(attributes, "id"));
    const char *shown = part_attribute(attributes, "state");
    const bool hidden = span_is_among(shown, span_of(shown), "hidden veryHidden");
    strbuf name = {0};
    stored_string_append(&name, part_attribute(attributes, "name"));
    tipsy_status status = TIPSY_OK;
    if (link < 0 ? !hidden : book->sheets.count == book->links.ids.count) {
        status = FAIL_DAMAGED(ctx, "sheet '%.200s' has no part of its own", strbuf_text(&name));
    } else if (link >= 0 && strcmp(book->links.kinds.items[link], "worksheet") == 0) {
        index_list_push(&book->sheets, link);
        texts_add(&book->names, "%s", strbuf_text(&name));
        index_list_push(&book->is_hidden, hidden);
    }
    strbuf_clear(&name);
    return status;
}

static tipsy_status read_calculation(void *state, const char **attributes, context *ctx)
{
    (void)ctx;
    const char *asked = part_attribute(attributes, "fullCalcOnLoad");
    ((workbook *)state)->stale = span_is_among(asked, span_of(asked), "1 true");
    return TIPSY_OK;
}

static tipsy_status list_sheets(workbook *book, context *ctx)
{
    static const part_rule rules[] = {{"/workbook", .open = open_root},
                                      {"/workbook/sheets/sheet", .open = add_sheet},
                                      {"/workbook/calcPr", .open = read_calculation},
                                      {0}};
    TRY(links_read(&book->package, &book->zip, "", ctx));
    const char *part = links_find(&book->package, "officeDocument");
    const char *ending = part != NULL ? strrchr(part, '.') : NULL;
    if (part != NULL && (ending == NULL || !ascii_equal_nocase(ending, ".bin"))) {
        TRY(links_read(&book->links, &book->zip, part, ctx));
        TRY(part_read(book, rules, NULL, &book->zip, part, ctx));
    }
    return book->is_workbook ? TIPSY_OK : refuse_zip(&book->zip, ctx);
}

static worksheet sheet_at(workbook *book, slong index)
{
    const char *part = book->links.targets.items[book->sheets.items[index]];
    return (worksheet){&book->zip, &book->shared, part};
}

static tipsy_status locate_in_sheet(tipsy_status status, const char *sheet, context *ctx)
{
    if (status != TIPSY_OK) {
        context_locate_error(ctx, "sheet '%s'", sheet);
    }
    return status;
}

static tipsy_status choose_sheet(slong *chosen, workbook *book, const char *name, context *ctx)
{
    char *const *names = book->names.items;
    slong other = -1;
    *chosen = -1;
    for (slong i = 0; i < book->sheets.count && (*chosen < 0 || other < 0); i++) {
        const worksheet sheet = sheet_at(book, i);
        bool found = false;
        TRY(locate_in_sheet(sheet_has_cells(&found, &sheet, ctx), names[i], ctx));
        if (found && *chosen < 0 && !book->is_hidden.items[i]) {
            *chosen = i;
        } else if (found && other < 0) {
            other = i;
        }
    }
    if (*chosen < 0) {
        return other < 0
                   ? FAIL(ctx, TIPSY_ERROR_VALUE, "no sheet of the workbook has any cells")
                   : FAIL(ctx, TIPSY_ERROR_VALUE,
                          "only hidden sheets have cells, such as '%s'; unhide one", names[other]);
    }
    if (other >= 0) {
        context_note(ctx,
                     "%s: sheet '%s' was read, and not '%s'%s; to read another, make it the first "
                     "visible sheet",
                     name, names[*chosen], names[other],
                     book->is_hidden.items[other] ? ", which is hidden" : "");
    }
    return TIPSY_OK;
}

static tipsy_status read_book(strbuf *out, workbook *book, const char *name, context *ctx)
{
    slong chosen = 0;
    TRY(list_sheets(book, ctx));
    TRY(shared_read(&book->shared, &book->zip, &book->links, ctx));
    TRY(choose_sheet(&chosen, book, name, ctx));
    const worksheet sheet = sheet_at(book, chosen);
    strbuf formula = {0};
    const tipsy_status status = sheet_read(out, &formula, &sheet, ctx);
    /* Libraries that write formulas store a 0 for each, and leave the rest to the spreadsheet. */
    if (status == TIPSY_OK && book->stale && formula.length > 0) {
        context_note(ctx,
                     "%s: formulas such as that in %s are marked as not yet calculated, and their "
                     "stored values were taken; to update them, recalculate and save it in a "
                     "spreadsheet",
                     name, formula.data);
    }
    strbuf_clear(&formula);
    return locate_in_sheet(status, book->names.items[chosen], ctx);
}

static tipsy_status read_zip(strbuf *out, const strbuf *bytes, const char *name, context *ctx)
{
    workbook book = {0};
    TRY(archive_open(&book.zip, bytes, ctx));
    const tipsy_status status = read_book(out, &book, name, ctx);
    archive_close(&book.zip);
    links_clear(&book.package);
    links_clear(&book.links);
    shared_clear(&book.shared);
    index_list_clear(&book.sheets);
    texts_clear(&book.names);
    index_list_clear(&book.is_hidden);
    return status;
}

tipsy_status workbook_read(strbuf *out, const strbuf *bytes, const char *name, context *ctx)
{
    const tipsy_status status = ascii_starts_with(bytes->data, MAGIC_ZIP)
                                    ? read_zip(out, bytes, name, ctx)
                                    : refuse_office(bytes, ctx);
    if (status != TIPSY_OK) {
        text_locate_error(ctx, name, 0);
    }
    return status;
}
