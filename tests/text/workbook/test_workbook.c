#include "support/run.h"
#include "support/workbook.h"
#include "text/delimited/rows.h"
#include "text/workbook/workbook.h"

#define SHEET(rows) "<worksheet><sheetData>" rows "</sheetData></worksheet>"
#define ROW(cells) "<row>" cells "</row>"
#define NUMBER(value) "<c><v>" #value "</v></c>"
#define TEXT(text) "<c t='inlineStr'><is><t>" text "</t></is></c>"
#define SHARED(index) "<c t='s'><v>" #index "</v></c>"
#define NO_STRINGS "<sst/>"
#define NO_STYLES "<styleSheet/>"

static strbuf bytes, text, notes, xml;

static void release(void)
{
    strbuf_clear(&bytes);
    strbuf_clear(&text);
    strbuf_clear(&notes);
    strbuf_clear(&xml);
}

TestSuite(workbook, .fini = release);

static void keep_note(void *listener, const char *note)
{
    strbuf_printf(listener, "%s\n", note);
}

/* Leaves the sheet, or the message, in `text`. */
static tipsy_status convert(void)
{
    context ctx = {.on_note = keep_note, .listener = &notes};
    strbuf_truncate(&text, 0);
    strbuf_truncate(&notes, 0);
    const tipsy_status status = workbook_read(&text, &bytes, "f", &ctx);
    strbuf_add(&text, strbuf_text(&ctx.error));
    context_clear(&ctx);
    return status;
}

static void expect_text(const char *expected)
{
    cr_assert_eq(convert(), TIPSY_OK, "%s", text.data);
    cr_assert_str_eq(text.data, expected);
}

static void expect_refusal(const char *part)
{
    cr_assert_neq(convert(), TIPSY_OK, "no '%s'", part);
    cr_assert_not_null(strstr(text.data, part), "no '%s' in: %s", part, text.data);
}

static void pack_sheet(const char *sheet)
{
    pack_workbook(&bytes, sheet, NO_STRINGS, NO_STYLES);
}

static void save(const char *name)
{
    write_bytes(name, bytes.data, (size_t)bytes.length);
}

static void repeat(const char *piece, slong times)
{
    for (slong i = 0; i < times; i++) {
        strbuf_add(&xml, piece);
    }
}

Test(workbook, strings_of_every_kind)
{
    pack_workbook(&bytes,
                  SHEET(ROW(SHARED(1) SHARED(2) SHARED(0) SHARED(3) TEXT(
                      "x &amp;_x000D_\ny") "<c t='inlineStr'><is><r><t>in</t></r><r><t>line</t></r>"
                                           "<rPh><t>no</t></rPh></is></c><c t='b'><v>1</v></c><c "
                                           "t='b'><v>0</v></c>")),
                  "<sst><si><t>東京</t><rPh><t>トウキョウ</t></rPh></si>\n"
                  "<si>\n<r><rPr><b/></rPr><t xml:space='preserve'>ri </t></r>\n"
                  "<r><t>ch</t></r></si><si/><si><t>\"q\" r</t></si></sst>",
                  NO_STYLES);
    expect_text("ri ch\t\t東京\t\"\"\"q\"\" r\"\tx & y\tinline\tTRUE\tFALSE\n");
}

Test(workbook, row_n_is_line_n)
{
    pack_sheet(SHEET("<row r='2'><c r='B2'><v>1</v></c>" NUMBER(
        2) "<c r='Z2' s='0'/></row>"
           "<row/><row><c/>" NUMBER(3) "</row><row><c r='A7'><v> 4 </v></c></row>"
                                       "<row r='1048576'/>"));
    expect_text("\n\t1\t2\n\n\t3\t\n\n\n4\t\t\n");
}

Test(workbook, only_a_lone_cell_is_a_comment)
{
    pack_sheet(SHEET(ROW(TEXT("# note")) ROW(TEXT("#1") TEXT("%2"))));
    expect_text("# note\t\n\"#1\"\t\"%2\"\n");
}

Test(workbook, the_delimiter_is_not_guessed)
{
    pack_sheet(SHEET(ROW(TEXT("sep=,")) ROW(TEXT("a,b;c d"))));
    save("a.xlsx");
    context ctx = {0};
    text_file file;
    delimited rows;
    cr_assert_eq(text_or_sheet_load(&file, scratch_path("a.xlsx"), &ctx), TIPSY_OK);
    cr_assert_eq(delimited_open(&rows, &file, "#", &ctx), TIPSY_OK);
    cr_assert(file.delimiter == '\t' && rows.rows == 2 && rows.width == 1);
    delimited_close(&rows);
    text_clear(&file);
}

Test(workbook, strict_form_with_prefixes_and_odd_paths)
{
    const zip_entry entries[] = {
        {"_rels/.rels",
         "<p:Relationships xmlns:p='x'><p:Relationship Id='1' Target='/a/b/Book.xml' "
         "Type='http://purl.oclc.org/ooxml/officeDocument/relationships/"
         "officeDocument'/></p:Relationships>"},
        {"a/b/book.xml", "<x:workbook xmlns:x='http://purl.oclc.org/ooxml/spreadsheetml/main'>"
                         "<x:sheets><x:sheet name='S' sheetId='1' xmlns:id='y' id:id='k'/>"
                         "</x:sheets></x:workbook>"},
        {"a/b/_rels/book.xml.rels",
         LINKS(LINK("k", "worksheet", "./../c/s.xml") LINK("l", "sharedStrings", "absent.xml"))},
        {"a/c/s.xml",
         "<x:worksheet><x:sheetData><x:row><x:c><x:v>5</x:v></x:c></x:row>"
         "</x:sheetData><x:extLst><row><c><v>6</v></c></row></x:extLst></x:worksheet>"},
        {0}};
    pack_zip(&bytes, entries);
    expect_text("5\n");
}

/* The tabs are `sheets`; ids 1 and 2 have cells, 3 has a formula, 0 is empty and 9 is a chart. */
static void pack_tabs(const char *sheets, const char *more)
{
    strbuf_truncate(&xml, 0);
    strbuf_printf(&xml, "<workbook><sheets>%s</sheets>%s</workbook>", sheets, more);
    const zip_entry entries[] = {
        {ROOT_LINKS},
        {"xl/workbook.xml", xml.data},
        {"xl/_rels/workbook.xml.rels",
         LINKS(LINK("0", "worksheet", "sheet0.xml") LINK("1", "worksheet", "sheet1.xml")
                   LINK("2", "worksheet", "/xl/sheet2.xml") LINK("3", "worksheet", "sheet3.xml")
                       LINK("9", "chartsheet", "chart.xml"))},
        {"xl/sheet0.xml", SHEET(ROW("<c r='A1' s='1'/>" TEXT(" ")))},
        {"xl/sheet1.xml", SHEET(ROW(NUMBER(1)))},
        {"xl/sheet2.xml", SHEET(ROW(NUMBER(2)))},
        {"xl/sheet3.xml", SHEET(ROW(NUMBER(3) "<c><f>A1</f><v>0</v></c>"))},
        {0}};
    pack_zip(&bytes, entries);
}

#define TAB(id) "<sheet name='T" #id "' r:id='" #id "'/>"
#define HIDDEN(id) "<sheet name='T" #id "' state='hidden' r:id='" #id "'/>"

Test(workbook, the_first_visible_sheet_with_cells_is_taken)
{
    pack_tabs(TAB(9) TAB(0) TAB(2), "");
    expect_text("2\n");
    cr_assert_eq(notes.length, 0);
    pack_tabs(TAB(2) TAB(0) TAB(1), "");
    expect_text("2\n");
    cr_assert_not_null(strstr(notes.data, "f: sheet 'T2' was read, and not 'T1';"));
    pack_tabs(HIDDEN(1) TAB(2), "");
    expect_text("2\n");
    cr_assert_not_null(strstr(notes.data, "and not 'T1', which is hidden;"));
    pack_tabs(HIDDEN(1) TAB(0), "");
    expect_refusal("only hidden sheets have cells, such as 'T1'");
    pack_tabs(TAB(0), "");
    expect_refusal("no sheet of the workbook has any cells");
    pack_tabs(TAB(7) TAB(1), "");
    expect_refusal("sheet 'T7' has no part");
}

Test(workbook, formulas_give_their_stored_values)
{
    pack_sheet(
        SHEET(ROW("<c><f>1-0.9</f><v>0.10000000000000001</v></c>"
                  "<c t='str'><f>\"\"</f><v></v></c><c t='str'><f t='shared'/><v>a</v></c>")));
    expect_text("0.1\t\ta\n");
    cr_assert_eq(notes.length, 0);
    pack_tabs(TAB(3), "<calcPr fullCalcOnLoad='1'/>");
    expect_text("3\t0\n");
    cr_assert_not_null(strstr(notes.data, "in B1 are marked as not yet calculated"));
}

Test(workbook, a_bad_cell_is_named)
{
    static const char *const cases[][2] = {
        {"<c r='AB3'><f>1</f></c>", "f: sheet 'S': cell AB3: the formula has no stored value"},
        {"<c r='Z3'><f>1</f><v/></c>", "cell Z3: the formula has no stored value"},
        {"<c t='str'><f>1</f></c>", "cell A3: the formula has no stored value"},
        {"<c/><c t='e'><f>1/0</f><v>#DIV/0!</v></c>", "cell B3: it holds the error #DIV/0!"},
        {"<c t='d'><v>2020-01-02</v></c>", "cell A3: it holds a date"},
        {SHARED(0), "cell A3: the workbook is damaged: '0' is no value"},
        {NUMBER(NaN), "'NaN' is no value"},
        {"<c t='z'><v>1</v></c>", "'1' is no value"},
        {NUMBER(1) "<c r='A3'><v>1</v></c>", "stored twice or out of order"},
        {"<c r='XFE3'/>", "outside A1:XFD1048576"},
        {"<c r='A99999999999999999999'/>", "outside"},
        {"<c r='ZZZZZZZZZZZZZZZZZZ3'/>", "outside"},
        {"</row><row r='99999999999999999999'>", "a row's number"},
    };
    for (slong i = 0; i < COUNT_OF(cases); i++) {
        strbuf_truncate(&xml, 0);
        strbuf_printf(&xml, SHEET("<row r='3'>%s</row>"), cases[i][0]);
        pack_sheet(xml.data);
        expect_refusal(cases[i][1]);
    }
}

static void pack_styled(int format, const char *code)
{
    strbuf_truncate(&xml, 0);
    strbuf_printf(&xml,
                  "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='%s'/></numFmts>"
                  "<cellStyleXfs><xf/><xf numFmtId='14'/></cellStyleXfs><cellXfs>"
                  "<mc:AlternateContent><mc:Choice><xf/></mc:Choice><mc:Fallback><xf/>"
                  "</mc:Fallback></mc:AlternateContent><xf numFmtId='%d'/></cellXfs></styleSheet>",
                  code, format);
    pack_workbook(&bytes, SHEET(ROW("<c s='1' t='str'><v>a</v></c><c s='1'><v>0.3</v></c>")),
                  NO_STRINGS, xml.data);
}

Test(workbook, dates_are_refused_and_other_formats_change_nothing)
{
    static const char *const dates[] = {"d\\-mmm", "[$-409]M/D", "[h]", "\"on \"yyyy"};
    static const char *const numbers[] = {"General",    "0.0%",   "# ?/?",      "[Red]0.00E+00",
                                          "0\" days\"", "0\\h_m", "[Magenta]0", "0\"d"};
    for (slong i = 0; i < COUNT_OF(dates); i++) {
        pack_styled(164, dates[i]);
        expect_refusal("cell B1: it holds a date");
    }
    for (slong i = 0; i < COUNT_OF(numbers); i++) {
        pack_styled(164, numbers[i]);
        expect_text("a\t0.3\n");
    }
    pack_styled(16, "");
    expect_refusal("cell B1: it holds a date");
    pack_styled(9, "d"); /* 30% */
    expect_text("a\t0.3\n");
}

/* Makes the directory and the header of the last entry give another unpacked size. */
static void declare_size(ulong size)
{
    static const struct {
        const char *mark;
        slong offset;
    } places[] = {{"PK\1\2", 24}, {"PK\3\4", 22}};
    for (slong i = 0; i < COUNT_OF(places); i++) {
        slong at = bytes.length - 4;
        while (memcmp(bytes.data + at, places[i].mark, 4) != 0) {
            at--;
        }
        for (int k = 0; k < 4; k++) {
            bytes.data[at + places[i].offset + k] = (char)(size >> (8 * k));
        }
    }
}

Test(workbook, the_unpacked_size_is_capped)
{
    strbuf_add(&xml, "<worksheet><sheetData>");
    repeat(ROW(NUMBER(1)), 50000);
    strbuf_add(&xml, "</sheetData></worksheet>");
    pack_sheet(xml.data);
    declare_size(WORD(257) << 20);
    expect_refusal("unpacks to more than the limit of 256 MiB");
    declare_size(100000);
    expect_refusal("damaged");
}

Test(workbook, the_text_is_capped)
{
    strbuf_add(&xml, "<worksheet><sheetData><row><c r='XFD1'><v>1</v></c></row>");
    repeat(ROW(SHARED(0)), 10000);
    strbuf_add(&xml, "</sheetData></worksheet>");
    pack_workbook(&bytes, xml.data, "<sst><si><t>a</t></si></sst>", NO_STYLES);
    expect_refusal("rows of 16384 columns pass the limit of 128 MiB");

    strbuf strings = {0};
    strbuf_add(&strings, "<sst><si><t>");
    strbuf_add_repeated(&strings, 'a', 1 << 20);
    strbuf_add(&strings, "</t></si></sst>");
    pack_workbook(&bytes, xml.data, strings.data, NO_STYLES);
    expect_refusal("pass the limit of 128 MiB");
    strbuf_clear(&strings);
}

Test(workbook, xml_cannot_grow)
{
    pack_sheet("<!DOCTYPE w [<!ENTITY a 'aaa'>]>" SHEET(ROW(TEXT("&a;"))));
    expect_refusal("xl/sheet.xml has a DOCTYPE");
    pack_sheet(SHEET(ROW(TEXT("&a;"))));
    expect_refusal("undefined entity");
    repeat("<a>", 100000);
    pack_sheet(xml.data);
    expect_refusal("too long or too deep");
}

Test(workbook, damage_is_refused_or_harmless)
{
    pack_sheet(SHEET(ROW(NUMBER(0.25) NUMBER(0.75))));
    for (slong at = 4; at < bytes.length; at++) {
        bytes.data[at] ^= 0x11;
        cr_assert(convert() != TIPSY_OK || strcmp(text.data, "0.25\t0.75\n") == 0, "%ld", at);
        bytes.data[at] ^= 0x11;
    }
    while (bytes.length > 4) {
        strbuf_truncate(&bytes, bytes.length - 1);
        expect_refusal("cut off or damaged");
    }
    pack_sheet("<worksheet><sheetData>" ROW(NUMBER(1)));
    expect_refusal("xl/sheet.xml is bad XML");
}

Test(workbook, other_kinds_are_refused_by_name)
{
    static const struct {
        zip_entry entries[3];
        const char *message;
    } cases[] = {
        {{{"mimetype", "x"}, {"META-INF/manifest.xml", "x"}}, "(.ods, .odt), which is not read"},
        {{{"Index/Document.iwa", "x"}}, ".numbers"},
        {{{"_rels/.rels", LINKS(LINK("r", "officeDocument", "xl/workbook.bin"))},
          {"xl/workbook.bin", "x"}},
         "(.xlsb), which is not read; save the table as .xlsx or CSV"},
        {{{"_rels/.rels", LINKS(LINK("r", "officeDocument", "word/document.xml"))},
          {"word/document.xml", "<document/>"}},
         ".docx"},
        {{{"a.csv", "1"}}, "a zip archive, but no .xlsx workbook"},
        {{{ROOT_LINKS}}, "it lacks its part xl/workbook.xml"},
        {{{"_rels/.rels", ENCRYPTED_TEXT}}, "encrypted"},
    };
    for (slong i = 0; i < COUNT_OF(cases); i++) {
        pack_zip(&bytes, cases[i].entries);
        expect_refusal(cases[i].message);
    }
    strbuf_truncate(&bytes, 0);
    strbuf_add(&bytes, "\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1");
    expect_refusal("(.xls, .doc), which is not read");
    for (const char *at = "EncryptedPackage"; *at != '\0'; at++) {
        strbuf_add_char(&bytes, *at);
        strbuf_add_char(&bytes, '\0');
    }
    expect_refusal("encrypted; save it with no password");
}

#define GAME(chance)                                                                               \
    SHEET("<row r='3'><c/>" TEXT("play")                                                           \
              TEXT("won") "</row>" ROW(TEXT("play") NUMBER(0.90000000000000002) NUMBER(chance))    \
                  ROW(TEXT("won") "<c/>" NUMBER(1)))

Test(workbook, chains_and_graphs_are_read_from_it)
{
    pack_sheet(GAME(0.10000000000000001));
    save("game");
    expect_exact("chain:game", "10");
    expect_exact("chain:- < game", "10");
    expect_output("cat game | tipsy prove chain:- 'E(play) = 10'", 0, "proved");
    pack_sheet(GAME(0.2));
    save("bad.xlsx");
    expect_error("tipsy solve chain:bad.xlsx", "bad.xlsx, line 4: row play sums to 1.1");
    pack_sheet(SHEET(ROW(TEXT("a b") TEXT("#2")) ROW(TEXT("#2") TEXT("c;d"))));
    save("path.xlsx");
    expect_exact("graph:path.xlsx c=0.3 r=0.4 --from 'a b,c;d'", "760/189");
    expect_output("cat path.xlsx | tipsy solve graph:- c=0.3 r=0.4", 0, "760/189");
}

Test(workbook, tables_and_claims_are_not)
{
    pack_sheet(GAME(0.1));
    save("t.xlsx");
    save("copy");
    expect_error("tipsy verify t.xlsx", "only a chain or a graph is read from .xlsx");
    expect_error("tipsy prove --file t.xlsx", "only a chain or a graph is read from .xlsx");
    expect_error("tipsy verify --fix t.xlsx -o t.xlsx", "save the sheet as CSV");
    cr_assert_eq(run("cmp t.xlsx copy").code, 0);
}
