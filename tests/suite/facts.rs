//! `mauer facts`, confirmations in the settings, and what they change.

use serde_json::Value;

use crate::support::{BINARY, Office, finish, list, read};

const SETTINGS: &str = "home/config.toml";
const CONFIRM: &str = "facts --confirm strength-tables --by Prüfer --on 2024-03-05";

/// Both take f_k from the table: 5.0 and 6.7 N/mm². The third is given its own.
fn office() -> Office {
    let wall = |id: &str, materials: &str| {
        format!(
            "[[position]]\nid = '{id}'\nmethod = 'ec6-simplified'\n\
             wall = {{ role = 'inner', thickness = '240 mm', height = '2.5 m', slab_span = '4 m' }}\n\
             materials = {{ {materials} }}\nloads = [{{ n = '100 kN/m' }}]\n"
        )
    };
    let office = Office::new();
    let walls = [
        wall(
            "A",
            "unit_type = 'HLz', strength_class = '12', mortar = 'NM IIa'",
        ),
        wall(
            "B",
            "unit_type = 'HLz', strength_class = '20', mortar = 'NM IIa'",
        ),
        wall("C", "f_k = '4 N/mm²'"),
    ];
    office.write("walls.toml", format!("format = 1\n{}", walls.concat()));
    office
}

fn fact(office: &Office, arguments: &str, id: &str) -> Value {
    let all = office
        .run(&format!("facts {arguments} --format json"))
        .exits(0)
        .json();
    let found = list(&all["facts"]).iter().find(|fact| fact["id"] == id);
    found.cloned().unwrap_or(Value::Null)
}

fn status(office: &Office) -> Value {
    fact(office, "", "strength-tables")["status"].clone()
}

fn steps(office: &Office, lang: &str) -> String {
    let run = office.run(&format!("check walls.toml --steps --lang {lang}"));
    run.exits(0)
        .stdout
        .split_whitespace()
        .collect::<Vec<_>>()
        .join(" ")
}

/// All numbers and verdicts.
fn results(value: &Value) -> Vec<Value> {
    match value {
        Value::Number(_) => vec![value.clone()],
        Value::Array(all) => all.iter().flat_map(results).collect(),
        Value::Object(all) => all
            .values()
            .flat_map(results)
            .chain(all.get("verdict").cloned())
            .collect(),
        _ => Vec::new(),
    }
}

#[test]
fn a_project_lists_each_of_its_facts_with_values_and_positions() {
    let office = office();
    let table = fact(&office, "walls.toml", "strength-tables");
    assert_eq!(table["positions"], serde_json::json!(["A", "B"]));
    let f_k = &table["values"][0];
    assert_eq!(
        (f_k["least"].as_f64(), f_k["greatest"].as_f64()),
        (Some(5.0), Some(6.7))
    );
    assert_eq!(
        list(&fact(&office, "walls.toml", "simplified-limits")["positions"]).len(),
        3
    );
    assert!(fact(&office, "walls.toml --position C", "strength-tables").is_null());
    // The edition of 2019 is only compared with.
    assert!(fact(&office, "walls.toml", "edition-2019").is_null());
    let text = office.run("facts walls.toml --lang de").exits(0).stdout;
    assert!(
        text.contains("f_k = 5") && text.contains("bis 6,7") && text.contains("A, B"),
        "{text}"
    );
    let csv = office.run("facts walls.toml --format csv").exits(0).stdout;
    assert!(
        csv.starts_with("id,title,clause,") && csv.contains("\nstrength-tables,"),
        "{csv}"
    );
}

#[test]
fn a_house_rests_on_the_facts_of_its_piers_and_loads() {
    let office = Office::new();
    office.write("house.toml", read("examples/apartment-house.toml"));
    let listed = office.run("facts house.toml").exits(0).stdout;
    for id in [
        "tributary-areas",
        "wind-pressure",
        "wind-coefficients",
        "simplified-limits",
    ] {
        assert!(listed.contains(id), "{id} is not in {listed}");
    }
    assert!(!listed.contains("nzs4230"));
}

#[test]
fn a_fact_is_shown_with_its_table_and_in_seven_bits_if_asked() {
    let office = office();
    let shown = office.run("facts --show wind-pressure").exits(0).stdout;
    assert!(
        shown.contains("NA.B.3†") && shown.contains("0.65"),
        "{shown}"
    );
    for lang in ["en", "de"] {
        assert!(
            office
                .run(&format!("facts --ascii --lang {lang}"))
                .exits(0)
                .stdout
                .is_ascii()
        );
    }
}

#[test]
fn a_confirmation_drops_the_dagger_and_changes_no_result() {
    let office = office();
    let check = || {
        office
            .run("check walls.toml --format json --steps")
            .exits(0)
            .json()
    };
    let (before, csv) = (check(), || {
        office.run("check walls.toml --format csv").stdout
    });
    assert!(steps(&office, "en").contains("annex D†") && csv().contains("f_k-table†"));
    office.run(CONFIRM).exits(0);
    for (lang, clause, words) in [
        ("en", "annex D", "confirmed by Prüfer on 2024-03-05"),
        ("de", "Anhang D", "bestätigt von Prüfer am 05.03.2024"),
    ] {
        let steps = steps(&office, lang);
        assert!(
            steps.contains(clause) && !steps.contains(&format!("{clause}†")),
            "{steps}"
        );
        assert!(steps.contains(words) && steps.contains("4.2†"), "{steps}");
    }
    assert!(!csv().contains("f_k-table"));
    assert_eq!(results(&check()), results(&before));
    office.run("facts --withdraw strength-tables").exits(0);
    assert_eq!(check(), before);
}

#[test]
fn the_rest_of_the_settings_survives() {
    let office = office();
    for original in [
        "# Ours\nlanguage = 'en'  # as agreed\n\n[office]\nname = \"Büro\"\n\n# The end\n",
        "theme = \"dark\"\r\n\r\n[keys]\r\npdf = 'F10'  # near\r\n",
        "# Only a comment\n",
    ] {
        office.write(SETTINGS, original);
        office.run(CONFIRM).exits(0);
        let written = office.read(SETTINGS);
        assert!(
            original
                .split_inclusive('\n')
                .all(|line| written.contains(line)),
            "{written}"
        );
        assert_eq!(status(&office), "confirmed");
        office.run("facts --withdraw strength-tables").exits(0);
        assert_eq!(office.read(SETTINGS), original);
    }
}

#[test]
fn comments_outlive_a_second_confirmation_and_a_withdrawal() {
    let office = office();
    office.write(
        SETTINGS,
        "[office]\n# logo = 'logo.svg'\n[confirmed.strength-tables]\nby = 'X'  # at the library\non = 2020-01-01\nfingerprint = '0'\n",
    );
    office.run(CONFIRM).exits(0);
    assert!(
        office
            .read(SETTINGS)
            .contains("\"Prüfer\"  # at the library")
    );
    office.run("facts --withdraw strength-tables").exits(0);
    assert_eq!(office.read(SETTINGS), "[office]\n# logo = 'logo.svg'\n");
}

#[test]
fn an_inline_table_takes_a_confirmation_too() {
    let office = office();
    office.write(SETTINGS, "confirmed = {}\n");
    office.run(CONFIRM).exits(0);
    assert_eq!(status(&office), "confirmed");
}

#[test]
fn a_confirmation_of_another_wording_has_lapsed_and_says_so() {
    let office = office();
    office.run(CONFIRM).exits(0);
    let now = fact(&office, "", "strength-tables")["fingerprint"].clone();
    office.write(
        SETTINGS,
        office
            .read(SETTINGS)
            .replace(now.as_str().unwrap(), "0123456789abcdef"),
    );
    assert_eq!(status(&office), "lapsed");
    let warned = office.run("check walls.toml").exits(0).stderr;
    assert!(
        warned.contains("strength-tables has lapsed") && warned.contains("config.toml:"),
        "{warned}"
    );
    assert!(steps(&office, "en").contains("annex D†"));
    assert!(
        steps(&office, "de").contains("geändert seit der Bestätigung von Prüfer am 05.03.2024")
    );
    assert!(office.run("facts").stdout.contains("LAPSED"));
    office.run(CONFIRM).exits(0);
    assert_eq!(office.run("check walls.toml").exits(0).stderr, "");
}

#[test]
fn a_faulty_entry_confirms_nothing_and_is_pointed_out() {
    let office = office();
    office.run(CONFIRM).exits(0);
    let sound = office.read(SETTINGS);
    for (settings, words) in [
        (sound.replace("Prüfer", " "), "needs the name"),
        (sound.replace("Prüfer", "a\\u001b[2J"), "needs the name"),
        (
            sound.replace("\"Prüfer\"", "['a']"),
            "needs by, on and fingerprint",
        ),
        (sound.replace("2024-03-05", "03/05/2024"), "is no date"),
        (
            sound.replace("fingerprint", "# fingerprint"),
            "needs by, on and fingerprint",
        ),
        (
            sound.replace("strength-tables", "strength-table"),
            "strength-tables",
        ),
        (
            "[confirmed]\nstrength-tables = true".to_owned(),
            "needs by, on and fingerprint",
        ),
        ("confirmed = true".to_owned(), "[confirmed]"),
    ] {
        office.write(SETTINGS, &settings);
        let run = office.run("check walls.toml").exits(0);
        assert!(
            run.stderr.contains("warning") && run.stderr.contains(words),
            "{settings}\n{}",
            run.stderr
        );
        assert_eq!(status(&office), "unconfirmed", "{settings}");
    }
}

#[test]
fn a_refused_request_writes_nothing() {
    let office = office();
    for (settings, arguments, words) in [
        (
            "",
            "--confirm wind-pressure,nonsense --by X",
            "no fact “nonsense”",
        ),
        ("", "--confirm wind-pressure", "--by"),
        (
            "",
            "--confirm wind-pressure --by X --on 31.02.2024",
            "is no date",
        ),
        (
            "",
            "--confirm wind-pressure --by X --on 2999-01-01",
            "future",
        ),
        (
            "",
            "--confirm wind-pressure --by 42 --lang de",
            "braucht den Namen",
        ),
        ("", "--withdraw wind-pressure", "is not confirmed"),
        (
            "[office\nname = 'x'",
            "--confirm wind-pressure --by X",
            "was not changed",
        ),
        (
            "confirmed = 1",
            "--confirm wind-pressure --by X",
            "is not a table",
        ),
    ] {
        office.write(SETTINGS, settings);
        let run = office.run(&format!("facts {arguments}")).exits(2);
        assert!(run.stderr.contains(words), "{arguments}\n{}", run.stderr);
        assert_eq!(office.read(SETTINGS), settings);
    }
}

#[test]
fn a_name_stays_text() {
    let office = office();
    let name = "=Dr. \"Şen\" \\ [x] # *b*";
    let arguments = ["facts", "--confirm", "strength-tables", "--by", name];
    finish(office.command(BINARY).args(arguments)).exits(0);
    assert_eq!(fact(&office, "", "strength-tables")["by"], name);
    assert!(office.run("facts --format csv").stdout.contains("'=Dr."));
}

#[test]
#[cfg(unix)]
fn the_workstation_confirms_and_withdraws() {
    let office = office();
    let mut command = std::process::Command::new("setsid");
    command
        .args([BINARY, "walls.toml"])
        .current_dir(office.path(""))
        .envs(office.environment());
    let mut terminal = crate::terminal::Terminal::start(command, [80, 24]);
    terminal
        .shows("PASS")
        .send(":")
        .shows("Commands")
        .send("facts")
        .shows("List and confirm")
        .send("\r");
    terminal
        .shows("Tables of f_k†")
        .shows("A, B")
        .send("\r")
        .shows("today by:");
    terminal
        .send("\r")
        .shows("needs the name")
        .send("Prüfer")
        .shows("by: Prüfer")
        .send("\r");
    terminal
        .shows("confirmed by Prüfer")
        .shows("Tables of f_k (");
    assert_eq!(status(&office), "confirmed");
    terminal
        .send("\x1b[3~")
        .shows("Withdraw the confirmation?")
        .send("\x1b")
        .shows("Del withdraw");
    assert_eq!(status(&office), "confirmed");
    terminal
        .send("\x1b[3~")
        .shows("Withdraw the confirmation?")
        .send("\r")
        .shows("Tables of f_k†");
    assert_eq!(status(&office), "unconfirmed");
    assert_eq!(terminal.send("\x11").ends(), Some(0));
}

/// Its text without white space.
#[cfg(feature = "pdf")]
fn pdf(office: &Office, arguments: &str) -> String {
    office
        .run(&format!("report {arguments} -o out.pdf"))
        .exits(0);
    let text = pdf_extract::extract_text(office.path("out.pdf")).unwrap();
    text.split_whitespace()
        .collect::<String>()
        .replace('\u{ad}', "")
}

#[test]
#[cfg(feature = "pdf")]
fn a_report_lists_a_fact_once_and_names_who_confirmed_it() {
    let office = office();
    let before = pdf(&office, "walls.toml --lang de");
    assert!(
        before.contains("AnhangD†") && before.contains("bis6,7"),
        "{before}"
    );
    assert_eq!(before.matches("Tabellenfür").count(), 1, "{before}");
    office.run(CONFIRM).exits(0);
    let after = pdf(&office, "walls.toml --lang de");
    assert!(
        after.contains("AnhangD") && !after.contains("AnhangD†"),
        "{after}"
    );
    assert_eq!(
        after.matches("bestätigtvonPrüferam05.03.2024").count(),
        1,
        "{after}"
    );
    assert!(
        after.contains("4.2†") && after.contains("Graubner") && !after.contains("Pusch"),
        "{after}"
    );
}

#[test]
fn a_position_rests_on_the_facts_behind_the_results_that_it_takes_but_not_behind_inputs() {
    let office = office();
    let walls = office.read("walls.toml");
    for (load, values, rests_on_it) in [
        ("100 kN/m", "", false),
        ("=A.n_Rd / 4", "", true),
        (
            "=share",
            "[values]\nwhole = '=B.n_Rd'\nshare = '=whole / 8'\n",
            true,
        ),
        ("=A.n", "", false),
    ] {
        let (others, last) = walls.rsplit_once("100 kN/m").unwrap();
        office.write("taken.toml", format!("{others}{load}{last}{values}"));
        let positions = fact(&office, "taken.toml", "strength-tables")["positions"].clone();
        assert_eq!(
            list(&positions).contains(&"C".into()),
            rests_on_it,
            "{load}"
        );
    }
}
