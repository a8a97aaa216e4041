//! `size`, `sweep` and `compare` from the command line.

use serde_json::Value;

use crate::support::{BINARY, Office, assert_near, finish, list, read};

fn rows(studies: &Value, study: usize, table: usize) -> &[Value] {
    list(&studies["studies"][study]["tables"][table]["rows"])
}

#[test]
fn an_applied_proposal_turns_a_failing_project_into_one_that_passes() {
    let office = Office::new();
    let house = read("examples/house.toml")
        .replace("AW1.n * 2.5 m", "AW1.n * 10 m")
        .replace("45 kN\"", "70 kN\"");
    let building = office
        .run("new building")
        .stdout
        .replace("240 mm", "115 mm");
    for project in [
        office.read("office.toml").replace("88.3 kN", "450 kN"),
        house,
        building,
    ] {
        office.write("weak.toml", project);
        office.run("check weak.toml").exits(1);
        office.run("size weak.toml --apply sized.toml").exits(0);
        office.run("check sized.toml").exits(0);
    }
}

#[test]
fn if_nothing_passes_the_blocking_check_is_named() {
    let office = Office::new();
    office.write(
        "hopeless.toml",
        office.read("office.toml").replace("1837.4 kN", "7000 kN"),
    );
    let text = office
        .run("size hopeless.toml --position W1.1-EG")
        .exits(1)
        .stdout
        .split_whitespace()
        .collect::<Vec<_>>()
        .join(" ");
    assert!(
        text.contains("Nothing passes")
            && text.contains("(max N)")
            && text.contains("Lengthen the wall"),
        "{text}"
    );
}

#[test]
fn the_load_factor_is_where_the_verdict_turns() {
    // The foot opens at V = N·l/(2h) = 764.8 · 5/5.5 = 695.3 kN, where the horizontal bars stop counting: 1.74 · 399.
    let studies = Office::new()
        .run("size office.toml --position W1.1-EG --format json")
        .exits(0)
        .json();
    assert_eq!(rows(&studies, 0, 1)[1][1], "horizontal only");
    assert_near(&rows(&studies, 0, 1)[1][2], 1.74, 1e-9);
}

#[test]
fn a_sweep_over_two_fields_gives_the_resistance_and_its_mode() {
    // Annex J at N = 0: (0.35 + 17.5 · 1433/(250 · 4960))/γ_M · 250 · 5000, with γ_M = 2 and 1.5.
    let studies = Office::new()
        .run("sweep office.toml --position W1.1-DG --vary N=0..100:50 --vary situation --format json")
        .exits(0)
        .json();
    let rows = rows(&studies, 0, 0);
    assert_eq!((rows.len(), &rows[0][5]), (6, &"Shear, foot".into()));
    assert_near(&rows[0][2], 231.4, 0.1);
    assert_near(&rows[3][2], 308.5, 0.1);
}

const LONG_SWEEP: &str = "sweep office.toml --position W1.1-EG --vary N=0..995:5 --vary V=10;20;30";

#[test]
fn a_long_sweep_is_the_same_on_any_number_of_cores_and_silent_in_a_script() {
    let office = Office::new();
    let on_threads = |count: &str| {
        let mut command = office.command(BINARY);
        command.env("RAYON_NUM_THREADS", count);
        let run = finish(
            command
                .args(LONG_SWEEP.split(' '))
                .args(["--format", "json"]),
        )
        .exits(0);
        assert_eq!(run.stderr, "");
        run.json()
    };
    let alone = on_threads("1");
    assert_eq!(rows(&alone, 0, 0).len(), 600);
    assert!(alone == on_threads("5"));
}

#[test]
#[cfg(unix)]
fn a_long_sweep_shows_its_progress_in_a_terminal() {
    let office = Office::new();
    let mut command = std::process::Command::new(BINARY);
    command
        .args(LONG_SWEEP.replace("10;20;30", "5..1000:5").split(' '))
        .current_dir(office.path(""))
        .envs(office.environment());
    crate::terminal::Terminal::start(command, [80, 24])
        .shows("Sweep [")
        .shows("/40000");
}

#[test]
fn every_method_can_be_swept() {
    let office = Office::new();
    for method in office.methods() {
        let file = office.run(&format!("new {method}")).stdout;
        let key = file
            .lines()
            .skip_while(|line| !line.contains("[position."))
            // These have few choices.
            .filter(|line| {
                !["#", "role", "tributary", "edition"]
                    .iter()
                    .any(|start| line.starts_with(start))
            })
            .find_map(|line| line.split_once(" = "))
            .unwrap()
            .0;
        office.write("new.toml", &file);
        assert!(
            rows(
                &office
                    .run(&format!("sweep new.toml --vary {key} --format json"))
                    .exits(0)
                    .json(),
                0,
                0
            )
            .len()
                > 4,
            "{method}"
        );
    }
}

#[test]
fn a_bad_variation_is_refused() {
    let office = Office::new();
    for (vary, cause) in [
        ("lenght", "“length”"),
        ("length=5..2", "no range"),
        ("length=1..9:0.001", "no range"),
        ("length=1..900", "out of range"),
    ] {
        assert!(
            office
                .run(&format!("sweep office.toml --vary {vary}"))
                .exits(2)
                .stderr
                .contains(cause),
            "{vary}"
        );
    }
}

/// What `docs/studies.md` says about the conclusions of the thesis's chapter 6.
#[test]
fn the_parameter_study_shows_what_the_manual_says() {
    let office = Office::new();
    office.run("example parameter-study -o study.toml").exits(0);
    let all = finish(office.command(BINARY).args([
        "sweep",
        "study.toml",
        "--vary",
        "N=250;3000",
        "--format",
        "json",
    ]))
    .exits(0)
    .json();
    let at = |id: &str, row: usize| {
        let row = &list(&all["studies"])
            .iter()
            .find(|study| study["position"] == id)
            .unwrap()["tables"][0]["rows"][row];
        (row[1].as_f64().unwrap_or(0.0), row[4].as_str().unwrap())
    };
    assert!(at("vertical-max-5", 0).0 > 1.05 * at("vertical-5", 0).0);
    assert!(at("vertical-2.5", 0).1.starts_with("Shear"));
    assert!(at("I-2.5", 0).0 > 1.5 * at("vertical-2.5", 0).0);
    assert!(at("II-2.5", 0).0 > 1.3 * at("III-2.5", 0).0);
    assert!(at("IV-2.5", 0).1.starts_with("Bending") && at("IV-2.5", 0).0 == at("I-2.5", 0).0);
    assert!(at("IV-5", 0).0 > 1.15 * at("I-5", 0).0 && at("IV-5", 0).1.starts_with("Sliding"));
    assert!((at("confined-max-5", 0).0 - at("confined-5", 0).0).abs() < 0.1);
}

#[test]
fn compare_gives_each_rule_for_the_ground_floor_wall() {
    // Model-computed, with f_k = 7.876, A_s = 1433 mm², A_sw = 553 mm², f_y = 550 and N = 764.8 kN:
    // Bacht's joint 0.3 · (764.8 + 1.2 · 788.0); DIBt 4/3 · 20 · 166 667/80 · 1.547/1.5; NZS at its cap
    // 0.45 · √7.876 · 250 · 4000; AS (1.5 − 0.275) · 1250 + 0.8 · 550 · 0.553; TMS 0.083 · 3.0375 · 1250 · √7.876 + 191.2 + 276.5.
    let office = Office::new();
    let studies = office
        .run("compare office.toml --position W1.1-EG --format json")
        .exits(0)
        .json();
    let rows = rows(&studies, 0, 0);
    for (row, design) in rows.iter().zip([
        695.3,
        513.1,
        57.3,
        0.75 * 1262.9,
        0.75 * 1774.5,
        0.8 * 1352.1,
    ]) {
        assert_near(&row[2], design, 0.2);
    }
    // The thesis's nonlinear frame gave about 71 kN for a wall 3 m high.
    assert_near(&rows[6][2], 71.0, 10.0);
    office.run("new ec6-shear -o other.toml").exits(0);
    office.run("compare other.toml").exits(2);
}
