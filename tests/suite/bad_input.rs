//! What the program says about each file in `tests/bad-input`, and about input beyond its limits.

use std::fs;

use crate::support::{Office, files_in};

#[test]
fn each_bad_file_gets_its_message() {
    let office = Office::new();
    for path in files_in("tests/bad-input", "toml") {
        office.write("bad.toml", fs::read(&path).unwrap());
        let stderr = office.run("check bad.toml").exits(2).stderr;
        let name = path.file_stem().unwrap().display().to_string();
        insta::with_settings!({ snapshot_path => "../bad-input", prepend_module_to_snapshot => false, omit_expression => true }, {
            insta::assert_snapshot!(name, stderr);
        });
        office.run("report bad.toml").exits(2);
        assert!(!office.path("bad.pdf").exists());
    }
}

#[test]
#[cfg(feature = "pdf")]
fn a_target_that_cannot_be_written_is_named_with_the_cause() {
    let stderr = Office::new()
        .run("report office.toml -o absent/out.pdf")
        .exits(2)
        .stderr;
    assert!(
        stderr.contains("absent/out.pdf was not written: there is no such file or folder"),
        "{stderr}"
    );
}

#[test]
fn input_beyond_the_limits_is_refused() {
    let office = Office::new();
    let project = office.read("office.toml");
    let loads = |count: usize| {
        project.replacen(
            "loads = [\n",
            &format!("loads = [\n{}", "{ N = 0, V = 0 },".repeat(count - 2)),
            1,
        )
    };
    let nested = |depth: usize| {
        project.replacen(
            "5.00 m",
            &format!("{}5{}", "(".repeat(depth), ")".repeat(depth)),
            1,
        )
    };
    for (text, cause) in [
        (loads(10_000), ""),
        (loads(10_001), "more than 10000 rows"),
        (nested(30), ""),
        (nested(40), "cannot be read"),
        (
            "[[position]]\n".repeat(100_001),
            "more than 100000 positions",
        ),
        (" ".repeat(50 * 1024 * 1024 + 1), "larger than 50 MB"),
    ] {
        office.write("large.toml", text);
        assert!(
            office
                .run("check large.toml")
                .exits(if cause.is_empty() { 0 } else { 2 })
                .stderr
                .contains(cause),
            "{cause}"
        );
    }
}
