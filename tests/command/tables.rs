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
        "id\tarea\tnote\n1\t144\ta, b; c\n2\t1234\n",
        "\u{feff}\"id\",\"Area\"\n\"1\",\"144\"\n2,\"1234\"\n",
        "id,AREA,\n1,144,\n2,1234,\n,,\n\n",
        "id, area\n1, 144\n2, 1234\n",
        "id,area\nNorth,144,\nSouth,1234,\n",
        "id,area,lat;lon\n1,144,51\n2,1234,52\n",
        "\"id\", \"area\"\n\"Smith, J\", \"144\"\n2, 1234\n",
        "id,area,\n1,144,an unnamed column\n2,1234,\n",
        "name,area\narea,144\nother,1234\n",
        "sep=;\nid;area\n1;144\n2;1234\n",
        "#id,area\n#1,144\n#2,1234\n",
        "name,area\n\"North; \"\"old\"\",\nfield\",144\n5\" South,1234\n",
        "\"plot\nname\",area\nNorth,144\nSouth,1234\n",
    ];
    assert_reads("area", &tables);
    assert_reads("2", &tables);
    assert_reads(
        "2",
        &["1,144\n2,1234\n", "id,Na (mg)\n1,144\n2,1234\n", "id,2nd area\n1,144\n2,1234\n"],
    );
    assert_reads(
        "1",
        &[
            "144,1,7\n1234,2,8\n",
            "area,id\n144,1\n1234,2\n",
            "area\n144\n1234\n",
            "Na (mg)\n144\n1234\n",
        ],
    );
    assert_reads(
        "fläche~m²",
        &["FLÄCHE M²\n144\n\"1234\"\n\n", "Fla\u{308}che m²;id\n144;1\n1234;2\n"],
    );
    assert_reads("2026", &["id,2026\n1,144\n2,1234\n"]);
    assert_reads("area --delimiter |", &["id|area\n1,5|144\n2|1234\n"]);
    assert_reads("2 --delimiter tab --no-header", &["1;4\t144\n2;4\t1234\n"]);
    let long_cell =
        format!("note,area\n\"{}\",144\nx,1234\n", "one line of many\n".repeat(100_000));
    assert_reads("area", &[&long_cell]);
}

/// Each case is the options, a table with `/` for a line's end, its values, and a part of each
/// message in turn. The status is 0, unless the values end in `!`.
#[track_caller]
fn assert_gives(cases: &[(&str, &str, &str, &[&str])]) {
    for (args, table, values, messages) in cases {
        let ran = run_on(&format!("-k 1 --column {args}"), [table.replace(" / ", "\n") + "\n"]);
        let found = ran.stdout.lines().chain((ran.status == 2).then_some("!"));
        let has_messages = ran.stderr.lines().count() == messages.len()
            && ran.stderr.lines().zip(*messages).all(|(line, part)| line.contains(part));
        assert!(found.eq(values.split(' ')) && has_messages, "{args}, {table:?}: {ran:?}");
    }
}

#[test]
fn the_dialect_is_decided_by_the_heading_and_the_first_record() {
    assert_gives(&[
        ("2", "id,area,lat;lon / 1,4,51;7", "4", &[]),
        ("area", "id, area, kind / 1, 4, area / 2, 9, 7", "4 9", &[]),
        ("pop", "id, name, area, pop / 1, \"Smith, J\", 4,", "!", &["missing"]),
        ("2", "a,b,c;d;e / 1,4,5;7;8", "7", &["--delimiter"]),
        ("2", "Last, First, Middle\tarea / a, b, c\t4", "4", &[]),
        ("area", "area, m2;id;x / 1,5;2;3", "1", &["--delimiter"]),
        ("2", "1,4,5;7 / 2,9,5;8", "!", &["--delimiter"]),
        ("2 --delimiter , --no-header", "1,4,5;7 / 2,9,5;8", "4 9", &[]),
        ("2", "1,4,5;7 / 2,9,5", "4 9", &["--header"]),
        ("1", "144,1 / 9,2", "144 9", &["--decimal-comma"]),
        ("1 --delimiter ,", "144,1 / 9,2", "144 9", &[]),
        ("1", "1,234 / 2,345", "1 2", &["--delimiter"]),
        ("1", "area,m2;town / 2,25;North", "2", &["--delimiter"]),
    ]);
}

#[test]
fn a_comma_is_not_taken_for_grouping_in_silence() {
    assert_gives(&[
        ("v", "id;v / 1;1,234E+05", "!", &["--decimal-comma"]),
        ("v --decimal-comma", "id;v / 1;1,234E+05", "123400", &[]),
        ("v", "n,v / a,\"1,125\" / b,\"2,250\"", "1125 2250", &["--decimal-comma"]),
        ("v", "n\tv / a\t1,125", "1125", &["--decimal-comma"]),
        ("v --decimal-comma", "n,v / a,\"1,125\"", "1.125", &[]),
        ("v --decimal-comma", "n\tv / a\t1,125", "1.125", &[]),
        ("1 --decimal-comma", "v / 1,125 / 1.234,5", "1.125 1234.5", &[]),
        ("1 --decimal-comma", "1,5;2,5 / 3,5;4,5", "1.5 3.5", &[]),
        ("area", "name,area,note / x,1,024,", "!", &["4 fields"]),
        ("area", "name,area,note / x,1,024.50,", "!", &["4 fields"]),
        ("area", "name,area,a,b / x,12,34,567,,", "!", &["6 fields"]),
        ("area --decimal-comma", "name,area,note / x,2,25,", "!", &["4 fields"]),
        ("v", "id;v / 1;1,234*10^4", "!", &["--decimal-comma"]),
        ("v", "id;v / 1;1/1,024", "!", &["--decimal-comma"]),
        ("v", "id\tv / 1\t1,234×10^2", "123400", &["--decimal-comma"]),
        ("area", "pop,area,note / 1,024,4,", "24", &["put quotes"]),
        ("area", "id,area,n / 1,4,5, / 2,9,100,", "4 9", &[]),
    ]);
}

#[test]
fn an_error_value_is_never_passed_over() {
    for value in ["#NV", "#SPILL!", "#WERT!", "########", "#ЗНАЧ!", "#名前?", "#NOM ?", "#Div/0!"]
    {
        assert_gives(&[("v", &format!("v / 4 / {value} / 9"), "4 !", &["line 3"])]);
    }
    assert_gives(&[
        ("1", "v / Err:502 / 4", "!", &["line 2"]),
        ("1", "v / \"\" / 4", "4", &["line 1", "line 2"]),
        ("1", "v / about 4 / 4", "4", &["line 1", "line 2"]),
        ("area", "area /  / 4", "!", &["line 2"]),
    ]);
    let ran = run_on("", ["4\n#NV\n#DIV/0!\n"]);
    assert!(
        ran.status == 2 && ran.stderr.contains("line 2") && ran.stderr.contains("line 3"),
        "{ran:?}"
    );
}

#[test]
fn each_line_that_is_passed_over_gets_a_note() {
    let titled = "Plots of 2026 / Areas, in m2 /  / id,area / ------- / 1,4 /  / # a comment / 2,9";
    let notes = ["line 1", "line 2", "line 5", "line 8"];
    assert_gives(&[
        ("area", "name,area / x,4 / # old,9 / z,16", "4 16", &["line 3"]),
        ("area", titled, "4 9", &notes),
        ("2", titled, "4 9", &["line 1", "line 2", "line 4", "line 5", "line 8"]),
        ("area", "Area, / , / id,area / 1,4", "4", &["line 1"]),
        ("1", "\"# by x, y\", / area,id / 4,1", "4", &["line 1", "line 2"]),
        (
            "1",
            "Sizes, in m2 / 1,234\tx / 4\ty",
            "1234 4",
            &["line 1", "--header", "--decimal-comma"],
        ),
        ("1", "Sizes, in m2 / area, / 4,", "4", &["line 1", "line 2"]),
        ("area", "id,area / 1,4 / #TODO / ######## / 2,9", "4 9", &["line 3", "line 4"]),
        ("area", "area / 4 / \"\"", "4", &["line 3"]),
        ("area", "kind,area / area, / 4,9", "!", &["line 2"]),
        ("1", "area / 2,25", "2", &["line 1", "--decimal-comma"]),
        ("2", "Plots / 1;4 / 2;9", "4 9", &["line 1"]),
        ("area", "# id,area / #1,4 / #2,9", "4 9", &[]),
        ("2", "# id,area / #1,4 / #2,9", "4 9", &["line 1"]),
        ("2", "# it's 5\" and, \"so / id,area / 1,4", "4", &["line 1"]),
    ]);
}

#[test]
fn an_option_says_whether_there_is_a_heading() {
    assert_gives(&[
        ("2", "country,2019,2020 / A,4,9", "2019 4", &["--header"]),
        ("2 --header", "country,2019,2020 / A,4,9", "4", &[]),
        ("2 --no-header", "country,2019,2020 / A,4,9", "2019 4", &[]),
        ("2 --header", "Title,, / country,2019,2020 / A,4,9", "4", &["line 1", "line 2"]),
        ("1 --header", "area, / 4, / 9,", "4 9", &[]),
        ("2 --header", "id, / 1,4 / 2,9", "4 9", &[]),
        ("2 --header", "name, area / x,1,024", "!", &["3 fields"]),
        ("2 --no-header", "1 / 2,4", "!", &["line 1"]),
        ("2", "a,10k units / b,4", "!", &["line 1"]),
        ("2 --header", "id,NA / 1,4", "4", &[]),
        ("2", "0,1 / 3,4", "1 4", &["--header"]),
        ("2", "1,unknown / 2,4", "4", &["--no-header"]),
        ("2", "2026-01-01,pending / 2026-01-02,4", "4", &["--no-header"]),
        ("2 --no-header", ", / 2,4", "!", &["line 1"]),
        ("3", "1,3 / 2,4", "4", &["--no-header"]),
        ("3 --header", "1,3 / 2,4", "4", &[]),
        ("3 --no-header", "1,3 / 2,4", "!", &["line 1"]),
        ("2019", "2019 / 4", "4", &[]),
        ("2 --no-header", "North,unknown / South,4", "!", &["line 1"]),
    ]);
    assert_refuses(&[
        ("--column area --no-header", "must be a number"),
        ("--header", "--column"),
        ("--column 1 --delimiter ;;", "one ASCII character"),
    ]);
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
        ("id,area\n1,\"14\"4\n", "", "goes on after its closing quote"),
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
        format!("id,size\n{}", "1,4\n".repeat(2000)),
        format!("id,area\n\"{}", "1,4\n".repeat(3000)),
    );
    let endless = format!("id,area\n\"{}", format!("{}\n", "x".repeat(9999)).repeat(1700));
    let wide = Vec::from_iter((0..1000).map(|i| format!("c{i}"))).join(",");
    let absent = r#"there is no column "area", only ["id", "size"]"#;
    let cases = [
        ("id,size\n1,4\n", "", absent),
        (&long, "", absent),
        ("area,Area\n1,4\n", "", "two columns"),
        (&open, "", "never closed"),
        (&endless, "", "16 MiB"),
        (&wide, "", r#""c7"] and 992 more"#),
        ("id,area\n\"1,4\n\"x\",9\n", "", "runs on"),
        ("area,\"note\n144,x\n169,\"y\"\n196,z\n", "", "runs on"),
    ];
    assert_stops("--column area", &cases);
    assert_stops("--column 3", &[("id,size\n1,4\n", "", "no column")]);
    let lists = ["area\n1,234\n", "Areas, in m2\n1,234\n"];
    assert_stops("--column 1", &lists.map(|list| (list, "", "one number or several fields")));
    assert_refuses(&[("--column 0", "from 1"), ("--column 1 4", "cannot be used with")]);
}
