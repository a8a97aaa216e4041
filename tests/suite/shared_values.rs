//! Named values, formulas, references, named masonry and defaults, through the command line.

use serde_json::Value;

use crate::support::{Office, assert_near, list, read};

const KS: &str = r#"
[[masonry]]
name = "KS"
unit_type = "KS XL"
strength_class = 20
mortar = "DM"
density_class = 2.0
"#;

fn office() -> Office {
    let office = Office::new();
    office.write("p.toml", read("tests/data/shared-values.toml"));
    office
}

fn wall(id: &str, height: &str, loads: &str) -> String {
    format!(
        r#"
[[position]]
id = "{id}"
method = "ec6-simplified"
wall = {{ thickness = "175 mm", height = "{height}", role = "inner", slab_span = "5 m" }}
materials = {{ masonry = "KS" }}
loads = [{loads}]
"#
    )
}

fn under(id: &str, load: &str) -> String {
    wall(id, "2.5 m", &format!("{{ n = \"{load}\" }}"))
}

fn check(values: &str, positions: &[String]) -> Value {
    Office::new().check(format!("[values]\n{values}\n{KS}{}", positions.concat()))
}

fn axial(position: &Value) -> &Value {
    let mut checks = list(&position["cases"][0]["checks"]).iter();
    checks
        .find(|check| check["id"] == "axial")
        .unwrap_or_else(|| panic!("{position}"))
}

fn verdicts(results: &Value) -> Vec<&str> {
    let positions = list(&results["positions"]).iter();
    positions
        .map(|position| position["verdict"].as_str().unwrap())
        .collect()
}

fn message<'a>(holder: &'a Value, id: &str) -> Option<&'a Value> {
    list(&holder["messages"])
        .iter()
        .find(|message| message["id"] == id)
}

#[track_caller]
fn assert_says(holder: &Value, id: &str, words: &[&str]) {
    let message =
        message(holder, id).unwrap_or_else(|| panic!("no {id} in {}", holder["messages"]));
    let all = format!("{} {}", message["text"], message["hint"]);
    assert!(words.iter().all(|word| all.contains(word)), "{all}");
}

#[test]
fn values_masonry_defaults_and_results_reach_their_users() {
    let results = office().run("check p.toml --format json").exits(0).json();
    let [upper, lower, outer] = list(&results["positions"]) else {
        panic!("{results}")
    };
    // g = (25 · 0.2 + 1.5) · 5 + 9.3 = 41.8 and q = 13.5.
    assert_near(&axial(upper)["demand"], 1.35 * 41.8 + 1.5 * 13.5, 1e-9);
    assert_near(&axial(lower)["demand"], 2.0 * 76.68, 1e-9);
    // The edition of 2019 comes from the defaults.
    assert_near(
        &axial(outer)["resistance"],
        0.6 * 250.0 * 0.85 * 3.9 / 1.5,
        0.01,
    );
    assert_near(&results["values"]["h"]["value"], 2.65, 1e-12);
    assert!(message(upper, "unused").is_none() && message(outer, "unused").is_none());
}

#[test]
fn formulas_follow_the_rules_of_arithmetic_and_of_units() {
    for (formula, kn_per_m) in [
        ("=2 + 3 * 4 - 14 + 0", None),
        ("=10 kN/m + 2 * 3 kN/m", Some(16.0)),
        ("=(10 kN/m + 2kN/m) * 3 / 4", Some(9.0)),
        ("=20 kN/m - 5 kN/m - 3 kN/m", Some(12.0)),
        ("=100 kN / 2 m / 5", Some(10.0)),
        ("=100 kN/M", Some(25.0)),
        ("=-(-1,5 kN/m2) × M", Some(6.0)),
        ("=0.1 N/mm² · 17,5 cm", Some(17.5)),
        ("=25 kN/m^3 * 20 cm * M", Some(20.0)),
        ("=2 m*M * 1 kN/m³", Some(8.0)),
        ("=50 % * 0.03 MN/m", Some(15.0)),
        (
            "=min(30 kN/m; max(höhe; 2 m) * 7 kN/m²; 40 kN/m)",
            Some(21.0),
        ),
        ("=MAX(-5 kN/m; 0) + 1 kN/m", Some(1.0)),
        ("=8 kNm / M / M * 1 m / 1 m * 2", Some(1.0)),
    ] {
        let results = check("M = '4 m'\n'höhe' = '2*150 cm'", &[under("W", formula)]);
        match kn_per_m {
            Some(wanted) => assert_near(&axial(&results["positions"][0])["demand"], wanted, 1e-9),
            None => assert_eq!(verdicts(&results), ["invalid"]),
        }
    }
}

#[test]
fn a_bad_formula_names_its_place_and_its_cause() {
    for (formula, id, words) in [
        ("=lod", "unknown-name", &["loads.n", "“lod”", "“load”"][..]),
        ("=V.n_Ed", "unknown-name", &["no position “V”"]),
        ("=U.thicknes * 1 kN/m²", "unknown-name", &["“thickness”"]),
        ("=load * 2 m", "wrong-dimension", &["in kN,", "kN/m"]),
        ("=load + 2", "wrong-dimension", &["kN/m", "plain number"]),
        ("=load / none", "division-by-zero", &["none is 0"]),
        ("=max(load, load)", "bad-formula", &["semicolon"]),
        ("=max(1,5) * load", "bad-formula", &["semicolon"]),
        ("=sqrt(load)", "bad-formula", &["no function"]),
        ("=(load", "bad-formula", &["bracket"]),
        ("=load 2", "bad-formula", &["“2”"]),
        ("=W1.1-EG.n_Ed", "bad-formula", &["'W1.1-EG'"]),
        ("=load * 1e300 * 1e300", "bad-formula", &["finite"]),
        ("=load * 1e6", "bad-value", &["out of range"]),
    ] {
        let positions = [under("W", formula), under("U", "=load")];
        let results = check("load = '10 kN/m'\nnone = 0", &positions);
        assert_eq!(verdicts(&results), ["invalid", "pass"], "{formula}");
        assert_says(&results["positions"][0], id, words);
    }
}

#[test]
fn a_bad_value_makes_only_its_users_invalid_and_says_why() {
    let positions = [under("C", "=B.n"), under("B", "=b"), under("A", "5 kN/m")];
    let values = "b = '=2 * a'\na = '=1 kN/m / 0'";
    let results = check(values, &positions);
    assert_eq!(verdicts(&results), ["invalid", "invalid", "pass"]);
    assert_says(&results, "division-by-zero", &["values.a"]);
    assert_says(
        &results["positions"][0],
        "depends-on-invalid",
        &["“B”", "values.a", "zero"],
    );

    let office = Office::new();
    office.write(
        "p.toml",
        format!("[values]\n{values}\n{KS}{}", positions.concat()),
    );
    assert!(
        office
            .run("check p.toml")
            .exits(2)
            .stderr
            .contains("p.toml:3:5")
    );
    office.run("check p.toml --position A").exits(0);
    office.run("check p.toml --position C").exits(2);
}

#[test]
fn a_circle_is_told_with_its_whole_path() {
    let positions = [
        under("A", "=x"),
        under("B", "=A.n"),
        under("C", "=B.n"),
        under("D", "1 kN/m"),
    ];
    let results = check("x = '=B.n'", &positions);
    assert_eq!(
        verdicts(&results),
        ["invalid", "invalid", "invalid", "pass"]
    );
    assert_says(&results["positions"][0], "circle", &["A → x → B → A"]);
    assert_says(
        &results["positions"][2],
        "depends-on-invalid",
        &["B → A → x → B"],
    );
    assert_says(
        &check("", &[under("A", "=A.n")])["positions"][0],
        "circle",
        &["A → A"],
    );
}

#[test]
fn a_name_that_differs_between_load_cases_is_refused() {
    for (loads, verdict) in [
        ("{ g = 10, q = 0 }, { g = 10, q = 0 }", "pass"),
        ("{ g = 10, q = 0 }, { g = 11, q = 0 }", "invalid"),
        ("{ g = 10, q = 0 }, { n = 500 }", "invalid"),
    ] {
        for name in ["=A.n_Ed", "=A.g", "=A.loads.g"] {
            let results = check("", &[under("B", name), wall("A", "2.5 m", loads)]);
            assert_eq!(verdicts(&results), [verdict, "pass"], "{loads} {name}");
        }
    }
}

#[test]
fn a_chain_of_ten_thousand_references_is_worked_out_in_any_order() {
    let link = |index: usize| format!("v{index} = '=v{} + 0.01 kN/m'\n", index + 1);
    let values: String = (0..10_000).map(link).collect();
    let office = Office::new();
    let run = |values: &str, positions: &str, code: i32| {
        office.write("p.toml", format!("[values]\n{values}\n{KS}{positions}"));
        office
            .run("check p.toml --position W0 --format json")
            .exits(code)
            .json()
    };
    let results = run(
        &format!("{values}v10000 = '1 kN/m'"),
        &under("W0", "=v0"),
        0,
    );
    assert_near(&axial(&results["positions"][0])["demand"], 101.0, 1e-6);
    let results = run(&format!("{values}v10000 = '=v0'"), &under("W0", "=v0"), 2);
    assert_says(&results["positions"][0], "depends-on-invalid", &["circle"]);

    let link = |index: usize| {
        under(
            &format!("W{index}"),
            &format!("=W{}.n + 0.01 kN/m", index + 1),
        )
    };
    let walls: String = (0..10_000).map(link).collect();
    let results = run("", &(walls.clone() + &under("W10000", "1 kN/m")), 0);
    assert_near(&axial(&results["positions"][0])["demand"], 101.0, 1e-6);
    let results = run("", &(walls + &under("W10000", "1 kg")), 2);
    assert_says(
        &results["positions"][0],
        "depends-on-invalid",
        &["W10000", "“kg”"],
    );
}

#[test]
fn every_method_gives_the_same_results_with_its_materials_named() {
    let office = Office::new();
    let mut count = 0;
    for method in office.methods() {
        let plain = office.run(&format!("new {method}")).exits(0).stdout;
        let (mut named, mut masonry) = (String::new(), String::new());
        for line in plain.lines() {
            let key = line.split(" = ").next().unwrap();
            let is_material =
                ["unit_type", "strength_class", "mortar", "unit_kind", "unit"].contains(&key);
            if !is_material {
                named += &format!("{line}\n");
                continue;
            }
            if !named.rsplit("\n[").next().unwrap().contains("\nmasonry = ") {
                named += "masonry = 'M'\n";
            }
            if !masonry.contains(&format!("\n{key} = ")) {
                masonry += &format!("\n{line}");
            }
        }
        if !masonry.is_empty() {
            count += 1;
            let named = office.check(format!("{named}\n[[masonry]]\nname = 'M'{masonry}"));
            let plain = office.check(plain);
            for key in ["verdict", "utilisation"] {
                assert_eq!(
                    named["positions"][0][key], plain["positions"][0][key],
                    "{method}"
                );
            }
        }
    }
    assert!(count >= 12, "{count}");
}

#[test]
fn what_a_position_states_against_its_masonry_counts_with_a_warning() {
    for (own, is_warned) in [
        ("strength_class = 20", false),
        ("strength_class = 12", true),
        ("f_k = 5", true),
    ] {
        let position = under("W", "10 kN/m").replace("\"KS\"", &format!("\"KS\", {own}"));
        let results = check("", &[position, under("U", "10 kN/m")]);
        let [own, plain] = list(&results["positions"]) else {
            panic!()
        };
        assert_eq!(message(own, "differs-from-masonry").is_some(), is_warned);
        assert_eq!(
            axial(own)["resistance"] != axial(plain)["resistance"],
            is_warned
        );
    }
}

#[test]
fn a_masonry_that_is_unknown_misspelt_or_named_twice_is_not_used() {
    let office = Office::new();
    for (masonry, id, words) in [
        (KS.replace("\"KS\"", "\"KS 1\""), "unknown-masonry", "KS 1"),
        (
            KS.replace("mortar", "morter"),
            "depends-on-invalid",
            "morter",
        ),
        (KS.repeat(2), "repeated-name", "KS"),
        (KS.replace("20", "21"), "bad-value", "from masonry “KS”"),
        (
            KS.replace("mortar = \"DM\"", ""),
            "missing",
            "“KS” does not state it",
        ),
    ] {
        let results = office.check(masonry + &under("W", "10 kN/m"));
        assert_eq!(
            list(&results["positions"][0]["messages"]).len(),
            1,
            "{results}"
        );
        assert_says(&results["positions"][0], id, &[words]);
    }
}

#[test]
fn a_default_yields_to_the_position_and_is_silent_where_there_is_no_such_field() {
    let office = Office::new();
    let own = under("U", "10 kN/m").replace("role", "building_height = '9 m', role");
    let defaults =
        "[values]\nh = '3 m'\n[defaults]\nbuilding_height = '=10 * h'\nterrain = 'inland'\n";
    let results = office.check(format!("{defaults}{KS}{}{own}", under("W", "10 kN/m")));
    assert_eq!(verdicts(&results), ["not-applicable", "pass"]);

    let others = office.read("office.toml").replace("format = 1", "");
    let (with, without) = (
        office.check(format!("{defaults}{others}")),
        office.check(&others),
    );
    assert_eq!(with["positions"], without["positions"]);
    assert_says(
        &office.check(format!("[defaults]\nediton = 2019\n{others}")),
        "unknown-key",
        &["“edition”"],
    );
}

#[test]
fn set_overrides_a_value_for_one_run() {
    let office = office();
    let demand = |settings: &str| {
        let run = office.run(&format!(
            "check p.toml --position below --format json {settings}"
        ));
        axial(&run.exits(0).json()["positions"][0])["demand"].clone()
    };
    let wanted = 2.0 * (1.35 * (6.5 * 4.0 + 9.3) + 1.5 * 2.7 * 4.0);
    for setting in ["span=4m", "span=4", "span==20*d_slab"] {
        assert_near(&demand(&format!("--set {setting}")), wanted, 1e-9);
    }
    office
        .run("check p.toml --position outer --set h_storey=7m")
        .exits(1);
    office
        .run("check p.toml --position outer --set building_height=30m")
        .exits(1);
    office.run("check p.toml --set h_storey=3kN").exits(2);
    assert!(
        office
            .run("check p.toml --set h_story=3m")
            .exits(2)
            .stderr
            .contains("“h_storey”")
    );
    assert_eq!(office.read("p.toml"), read("tests/data/shared-values.toml"));
}

#[test]
fn the_steps_show_each_input_with_its_formula_and_numbers() {
    let office = office();
    office.write(
        "p.toml",
        office
            .read("p.toml")
            .replace("150 kN/m", "1.35*100 + 15 kN/m"),
    );
    let steps = office.run("check p.toml --steps").exits(0).stdout;
    for words in [
        "g_slab · span + 9.3 kN/m = 6.5 kN/m² · 5.00 m + 9.3 kN/m",
        "2 · 'W1.1-OG'.n_Ed = 2 · 76.68 kN/m",
        "(1.35 · 100 + 15) kN/m = 150.0 kN/m",
        "h_storey − d_slab",
    ] {
        assert!(steps.contains(words), "{words}\n{steps}");
    }
}

#[test]
#[cfg(feature = "pdf")]
fn the_report_lists_values_and_masonry_once() {
    let office = office();
    for selection in ["", "--position below"] {
        office.run(&format!("report p.toml {selection}")).exits(0);
        let text = pdf_extract::extract_text(office.path("p.pdf")).unwrap();
        for words in ["Named values", "Named masonry", "h_storey − d_slab"] {
            assert_eq!(text.matches(words).count(), 1, "{words}");
        }
        assert!(text.contains("Inputs from formulas") && text.contains("from masonry “KS 20”"));
    }
}

fn two_walls() -> Office {
    let walls = [
        under("light", "100 kN/m"),
        under("heavy", "=4 * light.n"),
        under("apart", "10 kN/m"),
    ];
    let walls = walls.concat().replacen("175 mm", "=t", 2);
    let office = Office::new();
    office.write(
        "p.toml",
        format!("[values]\nt = '36.5 cm' # inner walls\n{KS}{walls}"),
    );
    office
}

#[test]
fn size_finds_the_least_value_and_the_lowest_class_that_pass_everywhere() {
    let office = two_walls();
    office.write(
        "p.toml",
        office.read("p.toml").replace("4 * light", "7 * light"),
    );
    office
        .run("size p.toml --vary t --apply lean.toml")
        .exits(0);
    assert!(
        office
            .read("lean.toml")
            .contains("t = \"15 cm\" # inner walls"),
        "{}",
        office.read("lean.toml")
    );
    office.run("check lean.toml").exits(0);
    office.run("check lean.toml --set t=11.5").exits(1);

    office
        .run("size p.toml --vary KS --apply lean.toml")
        .exits(0);
    assert!(office.read("lean.toml").contains("strength_class = 12"));
    office.run("check lean.toml").exits(0);

    let run = office
        .run("size p.toml --vary t=11.5 --apply none.toml")
        .exits(1);
    assert!(run.stdout.contains("heavy does not") && !office.path("none.toml").exists());
    office.run("size p.toml --vary tt").exits(2);
}

#[test]
fn a_sweep_over_a_named_value_agrees_with_check() {
    let office = two_walls();
    let arguments = "sweep p.toml --vary t=15;24 --vary KS.strength_class=12;20 --format json";
    let study = office.run(arguments).exits(0).json();
    let rows = list(&study["studies"][0]["tables"][0]["rows"]);
    assert_eq!(rows.len(), 4);
    for row in rows {
        let settings = format!(
            "--set KS.strength_class={} --set t={}",
            row[0].as_str().unwrap(),
            row[1]
        );
        let checked = office
            .run(&format!(
                "check p.toml --position heavy --format json {settings}"
            ))
            .json();
        assert_eq!(
            (&row[3], &row[4]),
            (&"heavy".into(), &checked["positions"][0]["utilisation"])
        );
    }
    office.run("sweep p.toml --vary t --vary height").exits(2);
}

#[test]
fn a_position_is_sized_and_swept_with_its_formulas_and_its_masonry() {
    let office = two_walls();
    let sized = office
        .run("size p.toml --position heavy --apply lean.toml")
        .exits(0)
        .stdout;
    assert!(
        sized.contains("Thickness would no longer follow “=t”"),
        "{sized}"
    );
    office.run("check lean.toml").exits(0);
    assert!(office.read("lean.toml").contains("thickness = \"=t\""));
    let swept = office
        .run("sweep p.toml --position heavy --vary height=2.5;2.6")
        .exits(0)
        .stdout;
    assert_eq!(swept.matches("PASS").count(), 2, "{swept}");
}

#[test]
fn a_load_that_is_given_but_not_used_leaves_a_proof_open() {
    for (loads, is_open) in [
        ("{ n = 150, g = 100, q = 10 }", false),
        ("{ n = 149, g = 100, q = 10 }", true),
        ("{ n = 10, g = 0 }", false),
    ] {
        let results = check("", &[wall("W", "2.5 m", loads)]);
        let open = list(&results["positions"][0]["open"]);
        assert_eq!(
            open.iter().any(|proof| proof["id"] == "load"),
            is_open,
            "{loads}"
        );
    }
}

#[test]
fn proposals_that_only_hold_apart_are_not_called_done() {
    // The thinner the upper wall, the more the lower one has to carry.
    let walls = [
        under("upper", "10 kN/m"),
        under("lower", "=100 kN / upper.thickness"),
    ];
    let office = Office::new();
    office.write("p.toml", format!("{KS}{}", walls.concat()));
    office.run("check p.toml").exits(0);
    assert!(
        office
            .run("size p.toml --apply lean.toml")
            .exits(1)
            .stderr
            .contains("lower does not pass")
    );
    office.run("check lean.toml").exits(1);
}

#[test]
fn load_cases_are_imported_into_a_project_with_shared_values() {
    let office = office();
    office.write("loads.csv", "id;n\nbelow;100\n");
    office
        .run("import loads.csv --into p.toml -o p.toml")
        .exits(0);
    let results = office.run("check p.toml --format json").exits(0).json();
    assert_eq!(list(&results["positions"][1]["cases"]).len(), 2);
}

#[test]
fn a_reference_can_name_one_load_case() {
    let upper = wall(
        "A",
        "2.5 m",
        "{ name = 'snow', g = 10, q = 0 }, { name = 'snow 2', g = 20, q = 0 }",
    );
    let results = check("", &[under("B", "=A.snow.n_Ed + A.'snow 2'.n_Ed"), upper]);
    assert_near(
        &axial(&results["positions"][0])["demand"],
        1.35 * 30.0,
        1e-9,
    );
}

#[test]
fn in_the_house_a_new_storey_height_and_slab_are_two_edits() {
    let (office, house) = (Office::new(), read("examples/house.toml"));
    let edited = house
        .replace("h_storey = \"2.70 m\"", "h_storey = \"2.85 m\"")
        .replace("d_slab = \"20 cm\"", "d_slab = \"22 cm\"");
    let (before, after) = (office.check(&house), office.check(&edited));
    assert_eq!(
        (&before["verdict"], &after["verdict"]),
        (&"pass".into(), &"pass".into())
    );
    for (old, new) in list(&before["positions"])
        .iter()
        .zip(list(&after["positions"]))
    {
        assert_ne!(old, new, "{}", old["id"]);
    }
    // The slab now weighs 25 · 0.22 + 1.5 = 7 kN/m², and a storey of wall 3.5 · 2.63 kN/m.
    let (roof, storey) = (
        1.35 * (7.0 * 2.0 + 3.5 * 2.63) + 1.5 * 3.0,
        (1.35 * 7.0 + 1.5 * 2.7) * 3.0 + 1.35 * 3.5 * 2.63,
    );
    assert_near(
        &axial(&after["positions"][0])["demand"],
        roof + 2.0 * storey,
        1e-6,
    );
}
