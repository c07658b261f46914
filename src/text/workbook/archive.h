/* A zip archive in memory, unpacked piece by piece and only up to a limit. */
#ifndef TEXT_WORKBOOK_ARCHIVE_H
#define TEXT_WORKBOOK_ARCHIVE_H

#include "base/context.h"

#define LIMIT_UNPACKED_BYTES (WORD(256) << 20) /* of all that is read from one archive */

typedef struct {
    struct zip *zip;
    struct zip_file *entry; /* the one being read, or NULL */
    slong promised;         /* what the directory says is left of it */
    slong taken;            /* what has been unpacked of it */
    slong unpacked;         /* and of all entries */
} archive;

/* `bytes` must outlive the archive. Messages here name no file. */
tipsy_status archive_open(archive *zip, const strbuf *bytes, context *ctx);
void archive_close(archive *zip);

/* Names are compared in either case. */
bool archive_has(const archive *zip, const char *name);
/* Starts to read an entry. */
tipsy_status archive_enter(archive *zip, const char *name, context *ctx);
/* Unpacks up to `room` bytes more. `got` is 0 at the end, once the checksum has been checked. */
tipsy_status archive_read(slong *got, char *out, slong room, archive *zip, context *ctx);

/* return FAIL_DAMAGED(ctx, "it lacks %s", name) */
#define FAIL_DAMAGED(ctx, cause, ...)                                                              \
    FAIL((ctx), TIPSY_ERROR_SYNTAX,                                                                \
         "the workbook is damaged: " cause "; save it again, as .xlsx or CSV", __VA_ARGS__)

#define ENCRYPTED_WORKBOOK                                                                         \
    "the file is encrypted; save it with no password or protection, as .xlsx or CSV"

#endif
