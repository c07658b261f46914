/* What each format of graph file is read as, and what is refused. */
#include "sources/graphs/file.h"

#include "base/memory.h"
#include "support/bytes.h"
#include "support/run.h"

static void keep_note(void *notes, const char *note)
{
    strbuf_printf(notes, "%s\n", note);
}

/* "a-b b-c z": the edges, and the vertices that have none. */
static void describe(strbuf *out, const graph *net)
{
    for (slong v = 0; v < net->vertices; v++) {
        if (graph_degree(net, v) == 0) {
            strbuf_printf(out, "%s ", net->names.items[v]);
        }
        for (slong i = net->first[v]; i < net->first[v + 1]; i++) {
            if (net->neighbours[i] > v) {
                strbuf_printf(out, "%s-%s ", net->names.items[v],
                              net->names.items[net->neighbours[i]]);
            }
        }
    }
    strbuf_truncate(out, out->length - 1);
}

/* The strings hold until the next call. `out` has the graphs, `err` the notes or the error. */
static outcome read_bytes(const char *bytes, size_t size, const char *format)
{
    static strbuf graphs, messages;
    strbuf_truncate(&graphs, 0);
    strbuf_truncate(&messages, 0);
    context ctx = {.on_note = keep_note, .listener = &messages};
    text_file text;
    graph_file file;
    cr_assert_eq(text_stream_from_bytes(&text, "g", bytes, (slong)size, &ctx), TIPSY_OK);
    tipsy_status status = graph_file_open(&file, &text, format, &ctx);
    if (status == TIPSY_OK) {
        graph net;
        while (file.more && (status = graph_file_next(&net, &file, &ctx)) == TIPSY_OK) {
            strbuf_add(&graphs, graphs.length > 0 ? " | " : "");
            describe(&graphs, &net);
            graph_clear(&net);
        }
        graph_file_close(&file);
    }
    strbuf_add(&messages, strbuf_text(&ctx.error));
    context_clear(&ctx);
    return (outcome){status, strbuf_text(&graphs), strbuf_text(&messages)};
}

/* With no `note` there must be none. */
static void reads_as(const char *format, const char *text, const char *edges, const char *note)
{
    const outcome got = read_bytes(text, strlen(text), format);
    cr_expect(got.code == TIPSY_OK && strcmp(got.out, edges) == 0 &&
                  (note == NULL ? *got.err == '\0' : strstr(got.err, note) != NULL),
              "%s\nwanted %s (%s)\ngot    %s (%s)", text, edges, note ? note : "", got.out,
              got.err);
}

static void reads(const char *text, const char *edges, const char *note)
{
    reads_as(NULL, text, edges, note);
}

static void refuses(const char *text, const char *part)
{
    const outcome got = read_bytes(text, strlen(text), NULL);
    cr_expect(got.code != TIPSY_OK && strstr(got.err, part) != NULL, "%s\nwanted %s\ngot %s (%s)",
              text, part, got.out, got.err);
}

static void refuses_every_cut(const char *text, size_t from, size_t to)
{
    for (size_t size = from; size < to; size++) {
        const outcome got = read_bytes(text, size, NULL);
        cr_expect_neq(got.code, TIPSY_OK, "%.*s\nwas read as %s", (int)size, text, got.out);
    }
}

Test(sources_graphs, edge_lists)
{
    reads("2 10\n2 1\n1 7\n", "1-2 1-7 2-10", NULL);
    reads("# a comment\n% another\n\nb\ta\r\na\tc\r\n", "b-a a-c", NULL);
    reads("a b # left\nb c\n", "a-b b-c", NULL);
    reads("a -- b\nb -- c\n", "a-b b-c", NULL);
    reads("0 1 {}\n1 2 {'weight': 4}\n", "0-1 1-2", "weights");
    reads("New York,Los Angeles\nLos Angeles,Zoë\n", "New York-Los Angeles Los Angeles-Zoë", NULL);
    reads("a;b;0,5\nb;c;1,5\n", "a-b b-c", "weights or other extra columns");
    reads("a b\nb a\na b\nc c\n", "a-b c", "1 loop was dropped\ng: 2 repeated edges were");
    reads("% bip unweighted\n% 2 1 2\n1 1\n1 2\n", "L1-R1 L1-R2", "bipartite");
    reads("1 2\n2.0 1.20e+01\n12 1E+1\n", "1-2 2-12 10-12", "taken as whole numbers");
    reads("1.0 1.1\n1.1 2.1\n", "1.0-1.1 1.1-2.1", NULL);
    reads("2 5\n5 02\n", "2-5 02-5", "'2' and '02' look alike");
    reads("Zoë Bo\nBo ZOE\xCC\x88.\n", "Zoë-Bo Bo-ZOE\xCC\x88.", "look alike");
    reads("a A\nA b\n", "a-A A-b", NULL);
    reads("a #b\n#b c\n", "a-#b", "starts with '#b' is a comment");
    refuses(",1\n1,2\n2,3\n", "line 1: an edge needs two vertices");
    reads("c d\np q\nq c\n", "c-d c-q p-q", NULL);
    refuses("a b\nb c\nc", "g, line 3: an edge needs two vertices");
    refuses("a b\nb New York\n", "line 2: this row has 3 words");
    refuses("0 1 2 3\n1 2\n2 3\n", "line 2: this row has 2 words");
    reads_as("edges", "a b\nb c x\n", "a-b b-c", "extra columns");
    refuses("# Nodes: 3 Edges: 3\n0 1\n1 2\n", "line 1: the file announces 3 edges but has 2");
    refuses("% sym unweighted\n% 3 3 3\n1 2\n", "cut off");
}

Test(sources_graphs, headers_and_titles)
{
    reads("source,target\na,b\n", "a-b", "line 1: taken as a header");
    reads("Id,Weight,Target,Source\n7,1,a,b\n8,1,a,c\n", "b-a a-c", "columns 4 and 3");
    reads("left right\n1 2\n2 3\n", "1-2 2-3", "header");
    reads("who,whom,strength\na,b,2\nb,c,3\n", "a-b b-c", "header");
    reads(",x,y\n0,a,b\n1,b,c\n2,c,d\n", "a-b b-c c-d", "columns 2 and 3");
    reads("\"from\" \"to\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"\n", "a-b b-c", "columns 2 and 3");
    reads("Edges\nfrom,to\na,b\nb,c\n", "a-b b-c", "line 1: skipped as a title");
    reads("Table 1 of the club\n1 2\n2 3\n", "1-2 2-3", "title");
    reads("The club in 1977\na b\nb c\n", "a-b b-c", "title");
    reads("Karate club\nfrom to\n1 2\n2 3\n", "1-2 2-3", "header");
    reads("who,whom\na,b\nb,c\n", "who-whom a-b b-c", "if it is a header, start it with #");
    reads("source target\nsource a\n", "source-target source-a", NULL);
    refuses("source,target\n", "no graph");
    reads("ann bob\nu v\nx y\n", "ann-bob u-v x-y", "taken as an edge");
    reads("hub 1\n1 2\n2 3\n", "hub-1 1-2 2-3", NULL);
    reads("4 3\n0 1\n1 2\n2 3\n", "0-1 1-2 2-3 3-4", "if it counts the vertices and edges");
}

Test(sources_graphs, adjacency_matrices)
{
    reads("0,1,0\n1,0,1\n0,1,0\n", "0-1 1-2", "read as an adjacency matrix");
    reads("0 2.5 0\n2.5 0 1e0\n0 1 0.0\n", "0-1 1-2", "weights were dropped");
    reads(",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\n", "a-b b-c", NULL);
    reads("name;a;b\na;0;1\nb;1;0\n", "a-b", NULL);
    reads(",1,2,3\n1,,1,\n2,1,,1\n3,,1,\n", "1-2 2-3", NULL);
    reads("a b c\na 0 1 0\nb 1 0 1\nc 0 1 0\n", "a-b b-c", NULL);
    reads("Friends\na,b,c\n0,1,0\n1,0,1\n0,1,0\n", "a-b b-c", "adjacency");
    reads("0,1,2\n0,1,0\n1,0,0\n0,0,0\n", "0-1 2", "adjacency");
    reads("a,0,1,0\nb,1,0,1\nc,0,1,0\n", "a-b b-c", "adjacency");
    reads("\"\",\"V1\",\"V2\"\n\"1\",FALSE,TRUE\n\"2\",TRUE,FALSE\n", "V1-V2", "adjacency");
    reads("0,1,0\n0,0,1\n0,0,1\n", "0-1 1-2", "not symmetric");
    reads("1 2 5\n2 3 4\n1 3 2\n", "1-2 1-3 2-3", "read as an edge list");
    reads_as("adjacency", "1 2 0\n2 3 4\n0 4 2\n", "0-1 1-2", "3 loops");
    reads_as("edges", "0,1,0\n1,0,1\n0,1,0\n", "0-1", "repeated");
    refuses("0,1,0,1\n1,0,1,0\n", "4 columns but 2 rows");
    refuses("0,1,0\n1,0,1\n0,1", "line 3: this row has 2 entries");
    refuses("0,1,0\n1,0,l\n0,1,0\n", "line 2: 'l' in column 3 is no number");
    refuses(",a,b,c\na,0,1,0\nc,1,0,1\nb,0,1,0\n", "named 'c' but its column 'b'");
    refuses(",a,b,c\na,n/a,1,0\nb,1,0,1\nc,0,1,0\n", "line 2: 'n/a' in column 2");
    refuses("x,1,0,0,1\n1,0,1,0,0\n0,1,0,1,0\n0,0,1,0,1\n1,0,0,1,0\n", "line 1: 'x' in column 1");
    refuses(",a,b,c,d,e\n", "5 columns but 0 rows");
    reads("from,to,x,y,z\n1,2,0,0,0\n2,3,0,0,0\n3,4,0,0,0\n4,5,0,0,0\n5,6,0,0,0\n",
          "1-2 2-3 3-4 4-5 5-6", "header");
    refuses("a,b,a\n0,1,0\n1,0,1\n0,1,0\n", "used twice");
}

Test(sources_graphs, a_damaged_matrix_is_no_edge_list)
{
    refuses("0,1,0\n1,NaN,1\n0,1,0\n", "line 2: 'NaN' in column 2 is no number");
    refuses("NaN,2,5\n2,0,3\n5,3,0\n", "line 1: 'NaN' in column 1");
    refuses("a,b,c\nn/a,2,0\n2,0,3\n0,3,0\n", "line 2: 'n/a' in column 1");
    refuses(",a,b\na,0,?\nb,1,0\n", "line 2: '?' in column 3");
    refuses("NA,2,0\n2,NA,3\n0,3,NA\n", "line 1: 'NA' in column 1");
    refuses("0,2,5\n2,0,\n5,3,0\n", "line 2: this row has 2 entries");
    reads("0,2,5\n,0,3\n5,3,0\n", "0-1 0-2 1-2", "line 2: the empty cell in column 1 was taken");
    reads("0,1,0\n1,0,1\n,1,0\n", "0-1 1-2", "line 3: the empty cell in column 1 was taken");
    reads(",2,5\n2,0,3\n5,3,0\n", "2-5", "first row and column of the matrix were taken as names");
    reads("0,NaN\n1,0\n", "0-NaN 0-1", "if it is an adjacency matrix");
    reads("1,2,5\n2,x,4\n3,1,2\n", "1-2 1-3 2-x", "if it is an adjacency matrix");
    reads("a,-,2,0\nb,2,-,3\nc,0,3,-\n", "a-b b-c", "read as an adjacency matrix");
    reads(",V1,V2,V3\n1,0,1,0\n2,0,0,1\n3,0,0,0\n", "V1-V2 V2-V3", "not symmetric");
    reads(",V1,V2,V3\n1,4,5,9\n2,5,6,9\n3,6,7,9\n", "4-5 5-6 6-7", "if it is an adjacency matrix");
    reads("NA,Nan,Bo\nNan,0,1\nBo,1,0\n", "Nan-Bo", NULL);
}

/* A weighted path, whose cell number `at` holds `damage`. */
static void write_damaged(strbuf *out, slong size, slong names, slong at, const char *damage)
{
    const bool above = names & 1;
    const bool beside = names & 2;
    for (slong i = above ? -1 : 0; i < size; i++) {
        for (slong j = beside ? -1 : 0; j < size; j++) {
            if (i < 0 || j < 0) {
                strbuf_add_repeated(out, (char)('a' + FLINT_MAX(i, j)), i != j);
            } else if (i * size + j == at) {
                strbuf_add(out, damage);
            } else {
                strbuf_printf(out, "%ld", FLINT_ABS(i - j) == 1 ? i + j + 2 : 0);
            }
            strbuf_add_char(out, j + 1 < size ? ',' : '\n');
        }
    }
}

Test(sources_graphs, a_word_in_any_cell_of_a_matrix_is_named)
{
    strbuf text = {0};
    for (slong size = 3; size <= 6; size++) {
        for (slong i = 0; i < 4 * size * size; i++) {
            strbuf_truncate(&text, 0);
            write_damaged(&text, size, i % 4, i / 4, "n/a");
            refuses(strbuf_text(&text), "'n/a' in column");
        }
    }
    strbuf_clear(&text);
}

Test(sources_graphs, graph6_and_sparse6)
{
    /* The two examples of nauty's description of the formats. */
    reads("DQc\n", "0-2 0-4 1-3 3-4", NULL);
    reads(":Fa@x^\n", "0-1 0-2 1-2 3 4 5-6", NULL);
    reads(">>graph6<<A_\r\n\r\n Bw \r\n@", "0-1 | 0-1 0-2 1-2 | 0", NULL);
    reads(">>sparse6<<:An\n", "0-1", NULL);
    reads(":C_\n", "0-1 2 3", "loops and repeated edges");
    reads(":CoJ\n", "0-2 1-2 3", NULL);
    reads("Edge\na b\n", "a-b", "title");
    refuses("DQc\nDQ\n", "line 2: graph6 for 5 vertices takes 3 characters");
    refuses("DQd\n", "bits to spare");
    refuses("A_\nA_\nA_ 3\n", "line 3: character 3");
    refuses(":Fa@x^\n:~?", "line 2: the line is cut off");
    refuses(":Oa\n", "ends inside an edge");
    refuses("~~~~~~~~\n", "more than 4096 vertices");
    refuses("?\n", "no vertex");
    refuses("&AG\n", "digraph6");
}

Test(sources_graphs, sparse6_may_have_spare_padding)
{
    reads(":Fa@x^~\n:An~~~~~~~~~~~~~~~~\n:@~\n", "0-1 0-2 1-2 3 4 5-6 | 0-1 | 0", NULL);
    reads(":CoJ~\n", "0-2 1-2 3", NULL);
    refuses(":Fa@x^~a\n", "goes on past its last vertex");
}

Test(sources_graphs, graph6_past_62_vertices)
{
    strbuf code = {0};
    strbuf_add(&code, "~??~_");
    strbuf_add_repeated(&code, '?', 324);
    strbuf_add(&code, "G");
    const outcome got = read_bytes(strbuf_text(&code), (size_t)code.length, NULL);
    cr_expect(strstr(got.out, "0-1 2 3") == got.out && strstr(got.out, " 60 61-62"), "%s", got.err);
    strbuf_clear(&code);
}

Test(sources_graphs, dimacs)
{
    const char *text = "c a path\np edge 4 2\ne 1 2\nc more\ne 2 3\n";
    reads(text, "1-2 2-3 4", NULL);
    refuses_every_cut(text, strlen("c a path\np edge"), strlen(text) - 1);
    reads("p sp 2 2\na 1 2 7\na 2 1 7\n", "1-2", "weights were dropped\ng: directions");
    reads("p tw 3 1\n1 2\n2 3\n", "1-2 2-3", "announces 1 edges but lists 2");
    refuses("p edge 2 1\ne 0 1\n", "line 2: '0' is no vertex");
    refuses("e 1 2\ne 2 3\n", "needs a line 'p edge");
    refuses("p edge 1000000000000 1\ne 1 2\n", "line 1: the graph has more than 4096");
    refuses("p edge 2 1000000000000\ne 1 2\n", "cut off");
}

#define MARKET "%%MatrixMarket matrix "

Test(sources_graphs, matrix_market)
{
    const char *text = MARKET "coordinate pattern symmetric\n% c\n4 4 2\n2 1\n3 2\n";
    reads(text, "1-2 2-3 4", NULL);
    refuses_every_cut(text, 1, strlen(text) - 1);
    reads(MARKET "coordinate real general\n3 3 3\n1 2 .5\n2 1 .5\n2 3 0\n", "1-2 3", "are 0");
    reads(MARKET "coordinate complex hermitian\n2 2 1\n2 1 0 1\n", "1-2", NULL);
    reads(MARKET "array integer general\n2 2\n0\n1\n1\n0\n", "1-2", NULL);
    reads(MARKET "array real symmetric\n3 3\n0\n1\n0\n0\n1\n0\n", "1-2 2-3", NULL);
    reads(MARKET "array real skew-symmetric\n3 3\n0\n2\n-1\n", "1-3 2-3", "weights");
    refuses(MARKET "coordinate pattern general\n2 3 1\n1 2\n", "2 by 3");
    refuses(MARKET "coordinate pattern general\n2 2 1\n1 2\n2 1\n", "line 4: more entries");
    refuses(MARKET "array real general\n1000000000000 1000000000000\n", "more than 4096");
}

Test(sources_graphs, gml)
{
    const char *text = "Creator \"me [x]\"\ngraph [\n edge [ source 7 target 8 ] # first\n"
                       " node [ id 7 graphics [ id 1 x [ ] ] ]\n node[id 8] node [ id 9 ]\n]";
    reads(text, "7-8 9", NULL);
    refuses_every_cut(text, strlen("Creator \"me [x]\"\ngraph ["), strlen(text));
    reads("graph [ node [ id 0 label \"Zo&#235; &amp; co\" ] node [ id 1 label \"&x\" ]\n"
          "edge [ source 0 target 1 ] ]",
          "Zoë & co-&x", "by their labels");
    reads("graph [ directed 1 node [ id 0 label \"a\" ] node [ id 1 label \"a\" ]\n"
          "edge [ source 0 target 1 value 3 ] ]",
          "0-1", "missing or repeated\ng: weights were dropped\ng: directions were dropped");
    refuses("graph [ node [ id 1 ]\nedge [ source 1 target 2 ] ]", "line 2: an edge ends at '2'");
    refuses("graph [ node [ id 1 ]\rnode [ id 1 ] ]", "line 2: a second node");
    refuses("graph [ node [ id 1 ] edge [ source 1 ] ]", "no target");
    refuses("graph [ node [ id 1 ] ] node [ id 2 ]", "outside the graph");
    refuses("graph [ node [ id 1 ] ] graph [ ]", "second graph");
}

Test(sources_graphs, gml_entities)
{
    reads("graph [ node [ id 1 label \"&Aring;se &#197;&#xC5; &zcaron;&fjlig;\" ]\n"
          "node [ id 2 label \"R&D &amp;lt; &;\" comment \"Q&A; more\" ] ]",
          "Åse ÅÅ žfj R&D &lt; &;", "by their labels");
    refuses("graph [ node [ id 1\nlabel \"a\n&eacut;\n\" ] ]",
            "line 3: the entity '&eacut;' is not");
    refuses("graph [ node [ id \"&#0;\" ] ]", "'&#0;' is not known");
    refuses("graph [ node [ id 1 label \"&#xD800;\" ] ]", "'&#xD800;' is not known");
    refuses("graph [ node [ id 1 label \"&#4294967361;\" ] ]", "is not known");
}

Test(sources_graphs, gml_ids_are_integers)
{
    reads("graph [ node [ id 007 ] node [ id -0 ] node [ id -07 ] edge [ source +7 target 0 ]\n"
          "edge [ source 7 target -7 ] ]",
          "7-0 7--7", NULL);
    reads("graph [ node [ id 099999999999999999998 ] node [ id 99999999999999999999 ] ]",
          "99999999999999999998 99999999999999999999", NULL);
    reads("graph [ node [ id \"07\" ] node [ id \"7\" ] ]", "07 7", NULL);
    reads("graph [ node [ id 1 label 007 ] ]", "007", "by their labels");
    refuses("graph [ node [ id 7 ]\nnode [ id 07 ] ]", "line 2: a second node has the id '7'");
}

#define NODES "<node id='a'/><node id='b &amp; c'/>"

Test(sources_graphs, graphml)
{
    const char *text = "\n<?xml version='1.0' encoding='UTF-16'?><graphml xmlns='x'><graph>\n"
                       "<edge source='a' target='b &amp; c'/>" NODES "</graph></graphml>";
    reads(text, "a-b & c", NULL);
    refuses_every_cut(text, 1, strlen(text));
    reads("<graphml><key id='k' for='node' attr.name='name'/><graph edgedefault='directed'>"
          "<node id='n0'><data key='k'>Zo&#235;</data></node><node id='n1'><data key='k'>Bo</data>"
          "</node><edge source='n0' target='n1'/></graph></graphml>",
          "Zoë-Bo", "labels, not their ids\ng: directions were dropped");
    refuses("<graphml><graph>" NODES "\n<edge source='a' target='z'/></graph></graphml>",
            "line 2: an edge ends at 'z'");
    refuses("<graphml><graph>" NODES "</graph><graph/></graphml>", "second graph");
    refuses("<graphml><graph><node id='a'><graph/></node></graph></graphml>", "nested");
    refuses("<graphml><graph><hyperedge/></graph></graphml>", "hyperedges");
    refuses("<gexf></gexf>", "not <graphml>");
    refuses("<!DOCTYPE g [<!ENTITY a 'aa'><!ENTITY b '&a;&a;'>]><graphml>&b;</graphml>", "entity");
    refuses("<!DOCTYPE g [<!ENTITY a SYSTEM 'other.xml'>]><graphml>&a;</graphml>", "entity");
    reads("<!DOCTYPE graphml SYSTEM 'absent.dtd'><graphml><graph>" NODES "</graph></graphml>",
          "a b & c", NULL);
}

#define GRAPH(members) "<graphml><graph>" members "</graph></graphml>"
#define DOCTYPE "<!DOCTYPE graphml SYSTEM 'a>&b;<!--.dtd'>\n"

Test(sources_graphs, graphml_entities)
{
    reads(GRAPH("<node id='Zo&euml;'/><node id='&lt;&amp;pi;'/><edge source='Zoë' "
                "target='&LT;&#38;pi;'/>"),
          "Zoë-<&pi;", NULL);
    reads(DOCTYPE GRAPH("<!-- &no; --><?p &no;?><node id='&Scaron;&fjlig;'/>"), "Šfj", NULL);
    reads("<graphml><key id='k' attr.name='label'/><graph><node id='n0'>"
          "<data key='k'>&ntilde;<![CDATA[&no;]]></data></node></graph></graphml>",
          "ñ&no;", "by their labels");
    refuses(DOCTYPE GRAPH("<node\nid='a&no;'/>"), "g, line 3: the entity '&no;' is not known");
    refuses(DOCTYPE GRAPH("<node id='a&é.1;'/>"), "g, line 2: the entity '&é.1;'");
    refuses("\n" GRAPH("<desc>&no;</desc>"), "g, line 2: the entity '&no;'");
    refuses("<!DOCTYPE g [<!ENTITY no 'x'>]>" GRAPH("<node id='&no;'/>"), "DOCTYPE");
    refuses(GRAPH("<node id='R&D'/>"), "bad XML");
}

#define DECLARED(encoding, id)                                                                     \
    "<?xml version='1.0' encoding = '" encoding "'?>\n" GRAPH("<node id='" id "'/>")

Test(sources_graphs, graphml_in_its_declared_encoding)
{
    reads(DECLARED("iso-8859-2", "Plze\xF2"), "Plzeň", NULL);
    reads("\r\n" DECLARED("KOI8-R", "\xED\xC9\xD2"), "Мир", NULL);
    reads(DECLARED("Shift_JIS", "\x93\x8C\x8B\x9E"), "東京", NULL);
    reads(DECLARED("windows-1252", "\x80"), "€", NULL);
    reads(DECLARED("UTF-16", "é"), "é", NULL);
    reads("\xEF\xBB\xBF" DECLARED("ISO-8859-2", "é"), "é", NULL);
    reads(DECLARED("UTF-8", "\xE9"), "é", "not UTF-8, so read as Windows-1252");
    reads(DECLARED("ISO-8859-1", "é"), "Ã©", "as it declares, though it looks like UTF-8");
    reads(DECLARED("ISO-8859-1", "\x8A"), "\xC2\x8A", "looks like a Windows code page");
    reads("<?xml version='1.0'?>" GRAPH("<node encoding='x' id='é'/>"), "é", NULL);
    refuses(DECLARED("Klingon-8", "a"), "g, line 1: the encoding 'Klingon-8' is not known");
    refuses(DECLARED("US-ASCII", "\xE9"), "g, line 2: the file declares US-ASCII, but");
    refuses(DECLARED("ASCII//IGNORE", "a"), "bad XML");
}

Test(sources_graphs, graphml_namespaces)
{
    const char *text =
        "<g:graphml xmlns:g='http://graphml.graphdrawing.org/xmlns' xmlns:y='urn:y'><y:graph/>"
        "<g:graph><g:node id='a' y:id='z'><y:graph/></g:node><g:node id='b'/><y:node id='c'/>"
        "<node xmlns='urn:y' id='d'/><y:edge source='a' target='c'/><y:hyperedge/>"
        "<g:edge source='a' target='b'/></g:graph></g:graphml>";
    reads(text, "a-b", NULL);
    refuses_every_cut(text, 1, strlen(text));
    reads("<graphml><data><node id='z'/></data><graph><data><edge/></data>" NODES
          "</graph></graphml>",
          "a b & c", NULL);
    refuses("<graphml><x><node id='z'/></x><graph/></graphml>", "must stand directly in <graph>");
    refuses(GRAPH("\n<y:node id='a'/>"), "line 2: bad XML: a prefix here is not declared");
}

#define KEYED(key, edge)                                                                           \
    "<graphml><key " key "/><graph><node id='a'/><node id='b'/><edge source='a' target='b' " edge  \
    "/></graph></graphml>"

Test(sources_graphs, graphml_notes_weights_and_directions_however_they_are_spelt)
{
    reads(KEYED("id='k' for='edge' attr.name='weight'", ""), "a-b", "weights were dropped");
    reads(KEYED("id='k' for='all' attr.name='Weight'", ""), "a-b", "weights were dropped");
    reads(KEYED("id='k' attr.name='weight'", ""), "a-b", "weights were dropped");
    reads(KEYED("id='weight'", ""), "a-b", "weights were dropped");
    reads(KEYED("id='k' for='node' attr.name='weight'", "directed='0'"), "a-b", NULL);
    reads(KEYED("id='k'", "directed='1'"), "a-b", "directions were dropped");
    reads(KEYED("id='k'", "directed=' true '"), "a-b", "directions were dropped");
}

Test(sources_graphs, what_is_no_graph_is_named)
{
    refuses("", "no graph");
    refuses("# nothing\n", "no graph");
    refuses("1\n2\n3\n", "no graph format fits");
    refuses("*Vertices 2\n*Edges\n1 2\n", "Pajek");
    refuses("graph {\na -- b\n}\n", "DOT");
    refuses("{\"nodes\": [], \"links\": []}", "JSON");
    const outcome got = read_bytes("a b\n", 4, "grapml");
    cr_expect(got.code == TIPSY_ERROR_NAME && strstr(got.err, "did you mean 'graphml'") != NULL);
}

Test(sources_graphs, an_edge_list_stops_at_the_limit)
{
    strbuf text = {0};
    for (slong v = 0; v < LIMIT_VERTICES; v++) {
        strbuf_printf(&text, "%ld %ld\n", v, v + 1);
    }
    refuses(strbuf_text(&text), "line 4096: the graph has more than 4096 vertices");
    strbuf_clear(&text);
}

Test(sources_graphs, every_format_reads_in_utf16_with_other_line_ends)
{
    static const char *const texts[] = {
        "1 2\n2 3\n",
        ",1,2,3\n1,0,1,0\n2,1,0,1\n3,0,1,0\n",
        "p edge 3 2\ne 1 2\ne 2 3\n",
        MARKET "coordinate pattern symmetric\n3 3 2\n2 1\n3 2\n",
        "graph [\nnode [ id 1 ] node [ id 2 ] node [ id 3 ] # c\nedge [ source 1 target 2 ]\n"
        "edge [ source 2 target 3 ] ]\n",
        "<graphml><graph>\n<node id='1'/><node id='2'/><node id='3'/>\n"
        "<edge source='1' target='2'/><edge source='2' target='3'/></graph></graphml>\n",
        "Bg\n"};
    for (slong i = 0; i < COUNT_OF(texts); i++) {
        strbuf wide = {0};
        strbuf_add(&wide, "\xFF\xFE");
        for (const char *c = texts[i]; *c != '\0'; c++) {
            const char unit[] = {(char)(*c == '\n' ? '\r' : *c), '\0'};
            strbuf_add_span(&wide, unit, 2);
        }
        const outcome got = read_bytes(wide.data, (size_t)wide.length, NULL);
        cr_expect_str_eq(got.out, texts[i][0] == 'B' ? "0-1 1-2" : "1-2 2-3", "%s", got.err);
        strbuf_clear(&wide);
    }
}

Test(sources_graphs, a_heading_may_be_punctuated_but_not_longer)
{
    reads("total,To state,From,to\nw,x,a,b\n", "a-b", "columns 3 and 4");
    reads("w,Node_1,node 2\nx,a,b\n", "a-b", "columns 2 and 3");
}

Test(sources_graphs, a_format_is_named_in_any_case_or_suggested)
{
    reads_as("SPARSE6", "A_\n", "0-1", NULL);
    cr_expect_not_null(strstr(read_bytes("a b\n", 4, "edgs").err, "did you mean 'edges'?"));
}

Test(sources_graphs, a_header_alone_is_refused_with_no_line)
{
    refuses("source,target\n", "g: there is no graph here");
}
