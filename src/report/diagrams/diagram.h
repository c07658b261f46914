/* What the diagrams of a chain share. */
#ifndef REPORT_DIAGRAMS_DIAGRAM_H
#define REPORT_DIAGRAMS_DIAGRAM_H

#include "report/format.h"
#include "report/plain.h"

/* Refuses N, whose entries are no transitions, and a matrix with no states. */
tipsy_status diagram_check(const named_matrix *matrix, context *ctx);
/* A printer for the labels of arrows. */
value_printer diagram_printer(const writer *out);

#endif
