/* Zip archives and workbooks made in memory. The functions are inline for the fuzz targets. */
#ifndef SUPPORT_WORKBOOK_H
#define SUPPORT_WORKBOOK_H

#include <stdlib.h>
#include <string.h>
#include <zip.h>

#include "base/memory.h"
#include "base/strbuf.h"

/* A list of them ends with {0}. */
typedef struct {
    const char *name, *text;

} zip_entry;

#define ENCRYPTED_TEXT "secret" /* an entry with this text gets a password */
#define LINK(id, kind, target)                                                                     \
    "<Relationship Id='" id "' Target='" target "' Type='http://schemas.openxmlformats.org/"       \
    "officeDocument/2006/relationships/" kind "'/>"
#define LINKS(links) "<Relationships>" links "</Relationships>"
#define ROOT_LINKS "_rels/.rels", LINKS(LINK("r", "officeDocument", "xl/workbook.xml"))

/* Replaces `out` by the bytes of an archive. */
static inline void pack_zip(strbuf *out, const zip_entry *entries)
{
    zip_source_t *bytes = zip_source_buffer_create(NULL, 0, 0, NULL);
    zip_source_keep(bytes);
    zip_t *zip = zip_open_from_source(bytes, ZIP_TRUNCATE, NULL);
    for (; entries->name != NULL; entries++) {
        zip_source_t *text = zip_source_buffer(zip, entries->text, strlen(entries->text), 0);
        const zip_uint64_t index = (zip_uint64_t)zip_file_add(zip, entries->name, text, 0);
        zip_set_file_compression(zip, index, ZIP_CM_DEFLATE, 1);
        if (strcmp(entries->text, ENCRYPTED_TEXT) == 0) {
            zip_file_set_encryption(zip, index, ZIP_EM_AES_256, "password");
        }
    }
    if (zip_close(zip) != 0 || zip_source_open(bytes) != 0) {
        abort();
    }
    strbuf_truncate(out, 0);
    char block[1 << 12];
    for (zip_int64_t got; (got = zip_source_read(bytes, block, sizeof block)) > 0;) {
        strbuf_add_span(out, block, (slong)got);
    }
    zip_source_close(bytes);
    zip_source_free(bytes);
}

/* A workbook with the one sheet "S", from the XML of its three parts. */
static inline void pack_workbook(strbuf *out, const char *sheet, const char *strings,
                                 const char *styles)
{
    const zip_entry entries[] = {
        {ROOT_LINKS},
        {"xl/workbook.xml", "<workbook><sheets><sheet name='S' r:id='a'/></sheets></workbook>"},
        {"xl/_rels/workbook.xml.rels",
         LINKS(LINK("a", "worksheet", "sheet.xml") LINK("b", "sharedStrings", "strings.xml")
                   LINK("c", "styles", "styles.xml"))},
        {"xl/strings.xml", strings},
        {"xl/styles.xml", styles},
        {"xl/sheet.xml", sheet},
        {0}};
    pack_zip(out, entries);
}

#endif
