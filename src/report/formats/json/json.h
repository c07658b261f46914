/* What the files of the json format share. */
#ifndef REPORT_FORMATS_JSON_JSON_H
#define REPORT_FORMATS_JSON_JSON_H

#include "report/format.h"
#include "report/formats/json/writer.h"

enum {
    MEMBER_INDENT = 1,
    ITEM_INDENT = 2
};

void json_write_proofs(const writer *out, const proof_report *report);

#endif
