/* JSON's punctuation and escapes. */
#include "report/formats/json/writer.h"
#include "support/run.h"

Test(report_formats_json, commas_stand_between_values_only)
{
    strbuf text = {0};
    json_writer json = {.text = &text};
    json_open(&json, NULL, '{');
    json_strings(&json, "none", &(name_table){0});
    json_break(&json, 1);
    json_open(&json, "some", '[');
    json_break(&json, 2);
    json_integer(&json, NULL, -3);
    json_bool(&json, NULL, true);
    json_string(&json, NULL, NULL);
    json_string(&json, NULL, "");
    json_close(&json, ']');
    json_begin_text(&json, "empty");
    json_end_text(&json);
    strbuf_add(json_begin_text(&json, "half"), "1/2");
    json_end_text(&json);
    json_close(&json, '}');
    cr_expect_str_eq(strbuf_text(&text), "{\"none\": [],\n \"some\": [\n  -3, true, null, \"\"], "
                                         "\"empty\": null, \"half\": \"1/2\"}");
    strbuf_clear(&text);
}

Test(report_formats_json, keys_and_strings_take_any_bytes)
{
    strbuf text = {0};
    json_string(&(json_writer){.text = &text}, "a\"b", "\\\n\177\xc2\x9b\xe2\x80\xa8 \u00e9\xe9~");
    cr_expect_str_eq(strbuf_text(&text),
                     "\"a\\\"b\": \"\\\\\\u000a\\u007f\\u009b\\u2028 \u00e9\\ufffd~\"");
    strbuf_clear(&text);
}
