/* Unpacks with libzip. That is loaded on first use, since the cryptography that it links would
 * slow the start of every command. */
#include "text/workbook/archive.h"

#include <dlfcn.h>
#include <pthread.h>
#include <zip.h>

enum {
    ENTRY_COST = 1 << 14,  /* counted for each entry, so that tiny ones reach the limit too */
    GLANCE_BYTES = 1 << 20 /* past these, an entry is taken to be wanted whole */
};

#define LIBZIP_FUNCTIONS(EACH)                                                                     \
    EACH(zip_source_buffer_create)                                                                 \
    EACH(zip_source_free)                                                                          \
    EACH(zip_open_from_source)                                                                     \
    EACH(zip_discard)                                                                              \
    EACH(zip_name_locate)                                                                          \
    EACH(zip_stat_index)                                                                           \
    EACH(zip_fopen_index)                                                                          \
    EACH(zip_fread)                                                                                \
    EACH(zip_fclose)

#define DECLARE(name) __typeof__(name) *(name);
static struct {
    LIBZIP_FUNCTIONS(DECLARE)
    bool loaded;
} libzip;

static void load_libzip(void)
{
    void *library = dlopen(LIBZIP_FOLDER "/" LIBZIP_FILE, RTLD_NOW | RTLD_LOCAL);
    library = library != NULL ? library : dlopen(LIBZIP_FILE, RTLD_NOW | RTLD_LOCAL);
    libzip.loaded = library != NULL;
#define LOOK_UP(name)                                                                              \
    libzip.loaded = libzip.loaded && (libzip.name = (__typeof__(name) *)dlsym(library, #name));
    LIBZIP_FUNCTIONS(LOOK_UP)
}

tipsy_status archive_open(archive *zip, const strbuf *bytes, context *ctx)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, load_libzip);
    if (!libzip.loaded) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "reading a workbook needs " LIBZIP_FILE ", which cannot be loaded; install "
                    "libzip, or save the sheet as CSV");
    }
    zip_source_t *source =
        libzip.zip_source_buffer_create(bytes->data, (zip_uint64_t)bytes->length, 0, NULL);
    *zip = (archive){.zip = libzip.zip_open_from_source(source, ZIP_RDONLY, NULL)};
    if (zip->zip == NULL) {
        libzip.zip_source_free(source);
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "the file starts as a workbook or a zip archive, but is cut off or damaged; "
                    "copy it again, or save it again as .xlsx or CSV");
    }
    return TIPSY_OK;
}

static void leave_entry(archive *zip)
{
    if (zip->entry != NULL) {
        libzip.zip_fclose(zip->entry);
    }
    zip->entry = NULL;
}

void archive_close(archive *zip)
{
    leave_entry(zip);
    libzip.zip_discard(zip->zip);
}

/* The exact name is tried first, since only that search is hashed. */
static zip_int64_t locate(const archive *zip, const char *name)
{
    const zip_int64_t index = libzip.zip_name_locate(zip->zip, name, 0);
    return index >= 0 ? index : libzip.zip_name_locate(zip->zip, name, ZIP_FL_NOCASE);
}

bool archive_has(const archive *zip, const char *name)
{
    return locate(zip, name) >= 0;
}

tipsy_status archive_enter(archive *zip, const char *name, context *ctx)
{
    leave_entry(zip);
    const zip_int64_t index = locate(zip, name);
    zip_stat_t about;
    if (index < 0 || libzip.zip_stat_index(zip->zip, (zip_uint64_t)index, 0, &about) != 0) {
        return FAIL_DAMAGED(ctx, "it lacks its part %.200s", name);
    }
    if (about.encryption_method != ZIP_EM_NONE) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED, "%s", ENCRYPTED_WORKBOOK);
    }
    zip->promised = (slong)FLINT_MIN(about.size, (zip_uint64_t)WORD_MAX);
    zip->unpacked += ENTRY_COST;
    zip->taken = 0;
    zip->entry = libzip.zip_fopen_index(zip->zip, (zip_uint64_t)index, 0);
    return zip->entry != NULL ? TIPSY_OK
                              : FAIL_DAMAGED(ctx, "its part %.200s cannot be unpacked", name);
}

tipsy_status archive_read(slong *got, char *out, slong room, archive *zip, context *ctx)
{
    *got = (slong)libzip.zip_fread(zip->entry, out, (zip_uint64_t)room);
    if (*got < 0 || *got > zip->promised) {
        return FAIL_DAMAGED(ctx, "%s", "a part does not unpack to what was packed");
    }
    zip->promised -= *got;
    zip->taken += *got;
    zip->unpacked += *got;
    if ((zip->taken > GLANCE_BYTES ? zip->promised : 0) > LIMIT_UNPACKED_BYTES - zip->unpacked) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "the workbook unpacks to more than the limit of %ld MiB; save the sheet as CSV",
                    LIMIT_UNPACKED_BYTES >> 20);
    }
    return TIPSY_OK;
}
