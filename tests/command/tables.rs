//! Files with columns.

use crate::{assert_refuses, run_on};

/// Asserts that `column` of each table has the roots 12 and 35, with no note.
#[track_caller]
fn assert_reads(column: &str, tables: &[&str]) {
    for table in tables {
        let ran = run_on(&format!("--column {column}"), [table]);
        assert_eq!((&*ran.stdout, &*ran.stderr, ran.status), ("12\n35\n", "", 0), "{table:?}");
    }
}

/// Each case is a table, the output before the run fails with status 2, and part of the message.
#[track_caller]
fn assert_stops(args: &str, cases: &[(&str, &str, &str)]) {
    for (table, written, cause) in cases {
        let ran = run_on(args, [table]);
        assert!(
            ran.status == 2 && ran.stdout == *written && ran.stderr.contains(cause),
            "{table:?}: {ran:?}"
        );
    }
}

#[test]
fn a_table_is_not_read_as_numbers() {
    let tables = [
        "id,area\n1,144\n",
        "id;area\n1;144\n",
        "id\tarea\n1\t144\n",
        "id\tarea\n144\t\n",
        "id, area\n1, 144\n",
        "id,area,\n1,144\n",
        ",area\n1,144\n",
        "\"id\",\"area, in m2\"\n1,144\n",
        "Plots\n\nid,area\n---\n1,144\n",
        "# id,area\n1,44\n",
        "# id,area\nid,area\n1,144\n",
        "x1,100\n1,144\n",
        "id 1,2026\n1,144\n",
        "in 2026,100\n1,144\n",
        "id,100,200\n1,144,169\n",
        "a,b,c\n1,144,169\n",
        "name,area\nNorth,144\nSouth,169\n",
    ];
    assert_stops("", &tables.map(|table| (table, "", "has columns; choose one with --column")));
}

#[test]
fn a_title_with_a_comma_makes_no_table() {
    let lists = [
        "Areas, in m2\n1,234\n",
        "Areas,\n1,234\n",
        "Areas above 1,000\n1,234\n",
        "Areas (n=12,000)\n1,234\n",
        "\"id,area\"\n1,234\n",
        "id,area\n\"1,234\"\n",
        "a,b,c\n1,234\n",
        "a;b\n1,234\n",
    ];
    for list in lists {
        let ran = run_on("", [list]);
        assert_eq!((&*ran.stdout, ran.status), ("35\n", 0), "{list:?}");
    }
    assert_eq!(run_on("", ["Areas,m2\nNorth,South\n144\n1,234\n"]).stdout, "12\n35\n");
}

#[test]
fn a_comment_stops_no_number() {
    let ran = run_on("", ["# a,b\n1,234\n1,296\n"]);
    assert_eq!((&*ran.stdout, ran.status), ("35\n36\n", 0));
    assert!(ran.stderr.lines().count() == 1 && ran.stderr.contains("--column"), "{ran:?}");
    for list in ["# up to 10,000\n1,234\n", "# a, b\n1,234\n", "# a,b\n1234\n"] {
        let ran = run_on("", [list]);
        assert_eq!((&*ran.stdout, &*ran.stderr, ran.status), ("35\n", "", 0), "{list:?}");
    }
}

#[test]
fn a_column_by_its_heading_or_its_number() {
    let tables = [
        "id,area\n1,144\n2,1234\n",
        "id;area\r\n1;144\r\n2;1234",
        "id\tarea\tnote\n1\t144\ta, b; c\n2\t1,234\n",
        "\u{feff}\"id\",\"Area\"\n\"1\",\"144\"\n2,\"1,234\"\n",
        "id,AREA,\n1,144,\n2,1234,\n,,\n\n",
        "id, area\n1, 144\n2, 1234\n",
        "Plots of 2026\nAreas, in m2\n\nid,area\n-------\n1,144\n\n# a comment\n2,1234\n",
        "Area,\n,\nid,area\n1,144\n2,1234\n",
        "name,area\narea,144\nother,1234\n",
        "sep=;\nid;area\n1;144\n2;1234\n",
        "# id,area\n#1,144\n#2,1234\n",
        "name,area\n\"North; \"\"old\"\",\nfield\",144\n5\" South,1234\n",
        "\"plot\nname\",area\nNorth,144\nSouth,1234\n",
    ];
    assert_reads("area", &tables);
    assert_reads("2", &tables);
    assert_reads("2", &["1,144\n2,1234\n", "Plots\n1;144\n2;1234\n"]);
    assert_reads("1", &["144,1\n1234,2\n", "area,id\n144,1\n1234,2\n", "area\n144\n1,234\n"]);
    assert_reads("fläche~m²", &["FLÄCHE M²\n144\n\"1,234\"\n\n", "Fläche m²;id\n144;1\n1234;2\n"]);
    assert_reads("2026", &["Plots\nid,2026\n1,144\n2,1234\n"]);
}

#[test]
fn results_stay_in_line_with_rows() {
    let cases = [
        ("id,area\n1,144\n2,\n3,9\n", "12\n", "line 3: \"2,\": the value is missing"),
        ("id,area\nNorth,\nSouth,9\n", "", "line 2: \"North,\": the value is missing"),
        ("id,area\n1,144\n2\n", "12\n", "line 3: \"2\": the value is missing"),
        ("id,area\n1,144\n,\n3,9\n", "12\n", "line 3: \"\": the value is missing"),
        ("id,area\nNorth,unknown\nSouth,9\n", "", "line 2"),
        ("id, area\nNorth, unknown\nSouth, 9\n", "", "line 2"),
        ("id,area\n1,1,234\n", "", "3 fields, and the table 2"),
        ("id;area\n1;1,234\n", "", "a fraction or thousands"),
        ("id;area\n1;1.234\n", "", "a fraction or thousands"),
        (
            "id,area\n1,144\n\"2,9\n3,4\n",
            "12\n",
            "line 3: \"\\\"2,9\\n3,4\": a quote in this row is never closed",
        ),
    ];
    assert_stops("--column area", &cases);
    assert_stops("--column 2", &cases);
    assert_stops(
        "--column area",
        &[("area\n144\n\n9\n", "12\n", "line 3: \"\": the value is missing")],
    );
}

#[test]
fn an_absent_or_ambiguous_column_is_refused() {
    let (long, open) = (
        format!("id,size\n{}", "1,4\n".repeat(200)),
        format!("id,area\n\"{}", "1,4\n".repeat(3000)),
    );
    let absent = r#"there is no column "area", only ["id", "size"]"#;
    let cases = [
        ("id,size\n1,4\n", "", absent),
        (&long, "", absent),
        ("area,Area\n1,4\n", "", "two columns"),
        (&open, "", "never closed"),
    ];
    assert_stops("--column area", &cases);
    assert_stops("--column 3", &[("id,size\n1,4\n", "", "no column")]);
    let lists = ["area\n1,234\n", "Areas, in m2\n1,234\n"];
    assert_stops("--column 1", &lists.map(|list| (list, "", "one number or several fields")));
    assert_refuses(&[("--column 0", "from 1"), ("--column 1 4", "cannot be used with")]);
}
