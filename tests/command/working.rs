//! `--steps`, `--cost` and `--json`.

use serde_json::{Value, json};

use crate::run;

#[test]
fn the_result_follows_the_working() {
    let tableau = aryabhata::Cbrt::tableau(34_965_783u32);
    let cost = "multiplications 25, additions 9, divisions 2, subtractions 7, lookups 1";
    assert_eq!(run("-k 3 --steps 34965783").stdout, format!("{tableau}\n327\n"));
    assert_eq!(run("-k 3 --steps --cost 34965783").stdout, format!("{tableau}\n{cost}\n327\n"));
}

#[test]
fn the_working_says_what_it_leaves_out() {
    let text = run("--steps -k 3 -p 1 -2.7441 8").stdout;
    assert!(
        text.starts_with("the sign is set aside") && text.contains("later digits of the input")
    );
    assert!(
        text.contains("  2.7 4 4  ") && text.contains("\n-1.4\n\n") && text.ends_with("\n2.0\n")
    );
}

fn objects(args: &str) -> Vec<Value> {
    run(args).stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn json() {
    assert_eq!(
        objects("--json --remainder -k 3 \"-1,000\" 0x1.1"),
        [
            json!({"input": "-1,000", "degree": "3", "base": "10", "places": "0",
                   "root": "-10", "exact": true, "remainder": "0"}),
            json!({"input": "0x1.1", "degree": "3", "base": "16", "places": "1",
                   "root": "0x1.0", "exact": false, "remainder": "0x0.1"}),
        ]
    );
    let object = &objects("--json --steps --cost 2.25")[0];
    assert_eq!(object["steps"].as_array().unwrap().len(), 3);
    assert_eq!(
        object["steps"][1],
        json!({"place": "-1", "mark": "1", "digit": "2", "minuend": "12", "term": "10",
               "remainder": "2", "root": "1", "root_digit": "5", "rejected": ["6"]})
    );
    assert_eq!(
        object["cost"],
        json!({"multiplications": "9", "additions": "4", "divisions": "1", "subtractions": "5", "lookups": "1"})
    );
}
