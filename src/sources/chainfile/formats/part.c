/* Hands a part or a copy of a file to a reader. */
#include "sources/chainfile/formats/format.h"
#include "text/excerpt.h"

tipsy_status format_read_copy(chain_reader *read, chain_listing *listing, text_reader *text,
                              text_file *copy, context *ctx)
{
    text_reader inner = {.file = copy};
    const tipsy_status status = reader_finish(&inner, read(listing, &inner, ctx), ctx);
    text->placed = status != TIPSY_OK;
    text_clear(copy);
    return status;
}

tipsy_status format_read_part(chain_reader *read, chain_listing *listing, text_reader *text,
                              text_span part, context *ctx)
{
    text_file copy;
    text_excerpt(&copy, text->file, part);
    return format_read_copy(read, listing, text, &copy, ctx);
}
