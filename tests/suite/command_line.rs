//! The subcommands' promises: exit codes, JSON keys, CSV, and text that stays text.

mod files;

use serde_json::json;

use crate::support::{BINARY, Office, assert_near, files_in, finish, list};

#[test]
fn check_exits_by_the_verdict() {
    let office = Office::new();
    let project = office.read("office.toml");
    for (from, to, code) in [
        ("", "", 0),
        ("399.0 kN", "999 kN", 1),
        ("764.8 kN", "-10 kN", 1),
        ("5.00 m", "5 kN", 2),
    ] {
        office.write("case.toml", project.replacen(from, to, 1));
        office.run("check case.toml").exits(code);
    }
    office.run("check absent.toml").exits(2);
    office.run("check office.toml --position absent").exits(2);
}

#[test]
fn the_json_has_its_promised_keys_in_either_language() {
    for lang in ["en", "de"] {
        let all = Office::new()
            .run(&format!("check office.toml --format json --lang {lang}"))
            .exits(0)
            .json();
        assert_eq!(
            (&all["format"], &all["verdict"]),
            (&json!(1), &json!("pass"))
        );
        let position = &all["positions"][0];
        for (key, value) in [
            ("id", "W1.1-EG"),
            ("method", "infill-shear-wall"),
            ("verdict", "pass"),
            ("governing", "shear"),
        ] {
            assert_eq!(position[key], value);
        }
        assert_near(&position["utilisation"], 399.0 / 727.642, 1e-4);
        assert_eq!(position["values"]["f_k"]["unit"], "N/mm²");
        let check = &position["cases"][0]["checks"][0];
        assert_eq!(
            (
                &check["id"],
                &check["unit"],
                &check["demand"],
                &check["verdict"]
            ),
            (&json!("shear"), &json!("kN"), &json!(399.0), &json!("pass"))
        );
        let message = list(&position["messages"])
            .iter()
            .find(|message| message["id"] == "bar-spacing")
            .unwrap();
        assert_eq!(
            (&message["severity"], &message["field"], &message["clause"]),
            (
                &json!("warning"),
                &json!("reinforcement.vertical"),
                &json!("EN 1996-1-1, 8.2.7")
            )
        );
    }
}

#[test]
fn every_method_has_a_starting_file_that_passes_and_a_figure() {
    let office = Office::new();
    for method in office.methods() {
        for lang in ["en", "de"] {
            office
                .run(&format!("new {method} --lang {lang} -o new.toml --force"))
                .exits(0);
            let text = office
                .run(&format!("check new.toml --steps --ascii --lang {lang}"))
                .exits(0)
                .stdout;
            assert!(text.is_ascii() && !text.contains('?'), "{method}: {text}");
        }
        assert!(
            office
                .run("plot new.toml")
                .exits(0)
                .stdout
                .lines()
                .filter(|line| !line.is_empty())
                .count()
                > 8,
            "{method}"
        );
    }
}

#[test]
fn every_example_is_built_in_and_passes_and_every_method_has_one() {
    let (office, mut methods) = (Office::new(), Vec::new());
    for path in files_in("examples", "toml") {
        let text = office
            .run(&format!("example {}", path.file_stem().unwrap().display()))
            .exits(0)
            .stdout;
        assert_eq!(text, std::fs::read_to_string(&path).unwrap());
        let results = office.check(text);
        assert_eq!(results["verdict"], "pass", "{}", path.display());
        methods.extend(
            list(&results["positions"])
                .iter()
                .map(|position| position["method"].clone()),
        );
    }
    office
        .methods()
        .into_iter()
        .for_each(|method| assert!(methods.contains(&method.as_str().into()), "{method}"));
}

#[test]
fn new_keeps_a_file_that_is_there() {
    let office = Office::new();
    office.run("new ec6-shear -o office.toml").exits(2);
    assert!(office.read("office.toml").contains("W1.1-EG"));
}

#[test]
fn german_csv_suits_a_german_excel() {
    let csv = Office::new()
        .run("check office.toml --format csv --lang de")
        .exits(0)
        .stdout;
    assert!(
        csv.starts_with("\u{feff}position;method;") && csv.contains(";399;727,64"),
        "{csv}"
    );
}

#[test]
fn a_users_text_is_no_formula_and_no_escape_sequence() {
    let office = Office::new();
    office.write(
        "case.toml",
        office
            .read("office.toml")
            .replace("\"W1.1-EG\"", "\"=1+1\"")
            .replace("min N", "\\u001b[2J@x"),
    );
    assert!(
        office
            .run("check case.toml --format csv")
            .exits(0)
            .stdout
            .contains("\n'=1+1,")
    );
    for arguments in [
        "check case.toml --steps",
        "check case.toml --format json",
        "check case.toml --format csv",
        "plot case.toml",
        "sweep case.toml --vary held_sides",
    ] {
        assert!(
            !office.run(arguments).exits(0).stdout.contains('\u{1b}'),
            "{arguments}"
        );
    }
}

#[test]
fn the_language_comes_from_the_flag_then_the_config_then_the_locale() {
    let office = Office::new();
    let verdict = |locale: &str, flags: &[&str]| {
        finish(
            office
                .command(BINARY)
                .env("LC_ALL", locale)
                .args(["check", "office.toml"])
                .args(flags),
        )
        .exits(0)
        .stdout
    };
    assert!(verdict("de_AT.UTF-8", &[]).contains("ERFÜLLT  η 0,55"));
    assert!(verdict("de_DE.ISO-8859-1", &[]).contains("ERFUELLT  eta 0,55"));
    office.write("home/config.toml", "language = 'en'");
    assert!(verdict("de_AT.UTF-8", &[]).contains("PASS"));
    assert!(verdict("C.UTF-8", &["--lang", "de"]).contains("ERFÜLLT"));
}

#[test]
fn a_mistake_in_the_config_is_shown_with_its_line() {
    let office = Office::new();
    office.write("home/config.toml", "ascii = false\nlangauge = 'de'\n");
    let stderr = office.run("check office.toml").exits(0).stderr;
    assert!(
        stderr.contains("config.toml:2") && stderr.contains("“language”"),
        "{stderr}"
    );
}

#[test]
fn a_config_whose_encoding_is_guessed_says_so() {
    let office = Office::new();
    for (config, is_guessed) in [(&b"# B\xfcro\n"[..], true), ("# Büro\n".as_bytes(), false)] {
        office.write("home/config.toml", config);
        let stderr = office.run("check office.toml").exits(0).stderr;
        assert_eq!(stderr.contains("Windows-1252"), is_guessed, "{stderr}");
    }
}

#[test]
fn completions_the_man_page_and_the_licences_come_from_the_binary() {
    let office = Office::new();
    assert!(
        office
            .run("completions bash")
            .exits(0)
            .stdout
            .contains("--pdf-a")
    );
    assert!(
        office
            .run("man")
            .exits(0)
            .stdout
            .contains(".SH \"MAUER SWEEP\"")
    );
    let licences = office.run("licences").exits(0).stdout;
    assert!(
        ["Apache License", "SIL Open Font License", "GUST", "ratatui"]
            .iter()
            .all(|name| licences.contains(name))
    );
}

#[test]
fn the_json_is_laid_out_as_if_it_were_written_at_once() {
    let office = Office::new();
    let project = office.read("office.toml");
    office.write("mixed.toml", project.replace("88.3 kN", "999 kN"));
    for (arguments, verdict) in [("--steps", "fail"), ("--position W1.1-EG", "pass")] {
        let run = office.run(&format!("check mixed.toml --format json {arguments}"));
        assert_eq!(run.json()["verdict"], verdict);
        assert!(run.stdout == format!("{:#}\n", run.json()));
        let ascii = office.run(&format!(
            "check mixed.toml --format json --ascii {arguments}"
        ));
        assert!(ascii.stdout.is_ascii() && ascii.json() == run.json());
    }
}

#[test]
fn an_error_is_reported_once_beside_the_json() {
    let office = Office::new();
    let project = office.read("office.toml");
    office.write("bad.toml", project.replacen("5.00 m", "5 kN", 1));
    let run = office.run("check bad.toml --format json").exits(2);
    assert_eq!(run.json()["verdict"], "invalid");
    assert_eq!(run.stderr.matches("bad.toml:").count(), 1, "{}", run.stderr);
}

#[test]
#[cfg(target_os = "linux")]
fn the_json_of_many_walls_is_not_held_in_memory() {
    let office = Office::new();
    let project = office.read("office.toml");
    let wall = &project[project.rfind("[[position]]").unwrap()..];
    let walls = (0..300).map(|index| wall.replace("W1.1-DG", &format!("W{index}")));
    office.write("many.toml", walls.collect::<String>());
    // Held as a whole, it takes several times these 40 MB.
    let script = "ulimit -d 40000; exec \"$0\" check many.toml --format json --steps";
    let run = finish(office.command("sh").args(["-c", script, BINARY])).exits(0);
    assert_eq!(list(&run.json()["positions"]).len(), 300);
}

#[test]
fn the_csv_has_the_columns_of_the_manual_once_and_in_every_row() {
    let (office, manual) = (Office::new(), crate::support::read("docs/command-line.md"));
    for flags in ["", "--steps"] {
        let arguments = format!("check office.toml --format csv --lang de {flags}");
        let text = office.run(&arguments).exits(0).stdout;
        assert_eq!(text.matches('\u{feff}').count(), 1);
        let mut builder = csv::ReaderBuilder::new();
        let mut reader = builder.delimiter(b';').from_reader(text.as_bytes());
        let columns: Vec<&str> = reader.headers().unwrap().iter().collect();
        assert!(manual.contains(&format!("| `{}` |", columns.join("`, `"))));
        let mut ids: Vec<String> = reader
            .records()
            .map(|row| row.unwrap()[0].to_owned())
            .collect();
        ids.dedup();
        assert_eq!(ids, ["W1.1-EG", "W1.1-DG"]);
    }
}

/// It passes, but its moment in plane varies, and the method does not check the shear force of that.
pub const PIER_WITH_OPEN_SHEAR: &str = "[[position]]
id = 'P1'
method = 'ec6-vertical'
wall = { length = 2, thickness = 240, height = 2.75 }
materials = { f_k = 5 }
options = { annex = 'DE' }
loads = [{ N = 300, M_plane = 20, M_plane_head = 0 }]";

#[test]
fn an_open_proof_stands_in_every_format_and_fails_a_complete_check() {
    let office = Office::new();
    office.write("open.toml", PIER_WITH_OPEN_SHEAR);
    office.write(
        "closed.toml",
        PIER_WITH_OPEN_SHEAR.replace("_head = 0", "_head = 20"),
    );
    for format in ["text", "json", "csv"] {
        let check = |rest: &str| office.run(&format!("check --format {format} {rest}"));
        assert!(
            check("open.toml").exits(0).stdout == check("open.toml --complete").exits(1).stdout
        );
        check("closed.toml --complete").exits(0);
    }
    assert!(
        office
            .run("check open.toml")
            .stdout
            .contains("PASS · open: shear")
    );

    let position = &office.check(PIER_WITH_OPEN_SHEAR)["positions"][0];
    let messages = list(&position["messages"]);
    let message = messages
        .iter()
        .find(|message| message["nature"] == "open")
        .unwrap();
    assert_eq!(
        position["open"],
        json!([{ "id": "shear", "text": message["text"] }])
    );

    for flags in ["", "--steps"] {
        let text = office
            .run(&format!("check open.toml --format csv {flags}"))
            .stdout;
        let mut reader = csv::Reader::from_reader(text.as_bytes());
        let column = reader
            .headers()
            .unwrap()
            .iter()
            .position(|name| name == "open");
        let row = reader.records().last().unwrap().unwrap();
        assert_eq!(&row[column.unwrap()], "shear");
    }
}
