//! What a report says, and how long it is.

use super::{assert_says, pages};
use crate::support::{Office, list, read};

#[test]
fn the_house_has_its_front_its_parts_and_its_foundations_on_under_25_pages() {
    let office = Office::new();
    office.write("house.toml", read("examples/apartment-house.toml"));
    let pages = pages(&office, "report house.toml --lang de");
    assert!(pages.len() < 25, "{}", pages.len());
    let first = pages
        .iter()
        .position(|it| it.contains("PositionH1"))
        .unwrap();
    assert_says(
        &pages[..first].concat(),
        &[
            "Kein Nachweis ist offen",
            "Vorbemerkungen",
            "Brandschutz",
            "Normen und Quellen",
            "Lastannahmen",
            "6,5 kN/m² (KG, EG, 1.OG); 6,0 kN/m² (2.OG)",
            "Mauerwerk und benannte Werte",
            "Herkunft und Stand",
        ],
    );
    let (last, heading) = (pages.len(), "Lasten auf die Fundamente");
    assert_says(&pages[last - 1], &[heading]);
    assert_says(&pages[1], &[&format!("{heading} {last}")]);
    assert!(!pages[first..].concat().contains("NichtanderNormgeprüft"));
}

#[test]
fn each_check_of_a_summary_is_derived_with_its_numbers() {
    let office = Office::new();
    for example in ["apartment-house", "existing-house", "outer-wall", "office"] {
        office.write("it.toml", read(&format!("examples/{example}.toml")));
        office.write("summary.typ", SUMMARY_AGAINST_DERIVATION);
        let text = pages(&office, "report it.toml --template summary.typ").concat();
        assert!(
            text.contains("derived") && !text.contains("lacks"),
            "{example}: {text}"
        );
    }
}

const SUMMARY_AGAINST_DERIVATION: &str = r#"
// mauer: compact
#for position in json("/mauer/data.json").positions {
  let entries = (position, ..position.cases, ..position.parts).map(it => it.entries).sum()
  let key(check) = (check.label, check.demand, check.resistance)
  let lines = entries.filter(entry => entry.kind == "check").map(key)
  for check in position.checks {
    if key(check) in lines [derived ] else [#position.id lacks #repr(check.label) ]
  }
}
"#;

#[test]
fn a_simple_wall_is_complete_on_one_page_and_its_charts_come_on_request() {
    let office = Office::new();
    office.run("new ec6-simplified -o wall.toml").exits(0);
    assert_eq!(pages(&office, "report wall.toml --lang de").len(), 1);
    let report = pages(&office, "report wall.toml");
    assert_eq!(report.len(), 1);
    assert_says(
        &report[0],
        &[
            "PASS",
            "DIN EN 1996-3:2010",
            "Not checked against",
            "Fire",
            "Prepared by",
        ],
    );

    let has_chart = |flags: &str| {
        let text = pages(&office, &format!("report wall.toml {flags}")).concat();
        text.contains("[m]")
    };
    assert!(!has_chart("") && has_chart("--charts"));
    office.write("home/config.toml", "charts = true");
    assert!(has_chart("") && !has_chart("--no-charts"));
}

#[test]
fn without_charts_each_method_keeps_all_its_drawings() {
    let office = Office::new();
    office.write(
        "figures.typ",
        "// mauer: compact\nFigures: #json(\"/mauer/data.json\").positions.first().figures.filter(it => it.kind != \"chart\").len()",
    );
    for method in office.methods() {
        office.write("it.toml", office.run(&format!("new {method}")).stdout);
        let drawings = |flag: &str| {
            pages(
                &office,
                &format!("report it.toml --template figures.typ {flag}"),
            )
        };
        assert_eq!(drawings("--charts"), drawings("--no-charts"), "{method}");
    }
}

#[test]
fn remarks_print_as_typed_and_hints_stay_on_screen() {
    let office = Office::new();
    let project = crate::command_line::PIER_WITH_OPEN_SHEAR.replacen(
        "[[position]]",
        "[project]\nremarks = '''\n#read(\"x\") *first*\n\n= second\n'''\n[[position]]\nremarks = '$a_b$ <c>'\n",
        1,
    );
    office.write("one.toml", &project);
    office.write("two.toml", project.clone() + &second_position(&office));
    for file in ["one.toml", "two.toml"] {
        let text = pages(&office, &format!("report {file}")).concat();
        assert_says(&text, &["#read(\"x\") *first* = second", "$a_b$ <c>"]);
        assert_eq!(text.contains("Openproofs"), file == "two.toml");
        let results = office.check(&project);
        let messages = list(&results["positions"][0]["messages"]).iter();
        let hints: Vec<&str> = messages.filter_map(|it| it["hint"].as_str()).collect();
        assert!(!hints.is_empty());
        for hint in hints {
            assert!(!text.contains(&hint.replace(' ', "")), "{hint}");
        }
    }
}

fn second_position(office: &Office) -> String {
    let text = office.run("new ec6-simplified").exits(0).stdout;
    text[text.find("[[position]]").unwrap() - 1..].replace("\"W1\"", "\"other\"")
}

#[test]
fn a_study_of_sample_values_says_so() {
    let office = Office::new();
    let marked = office.read("office.toml").replacen(
        "[position.wall]\n",
        "[position.wall]\nsamples = 'length'\n",
        1,
    );
    office.write("marked.toml", marked);
    for (id, has_samples) in [("W1.1-EG", true), ("W1.1-DG", false)] {
        let sweep = format!("sweep marked.toml --vary concrete --position {id}");
        let text = pages(&office, &sweep).concat();
        assert_eq!(text.contains("samplevalues"), has_samples, "{id}");
    }
}

#[test]
fn only_what_governs_is_derived_unless_all_is_asked_for() {
    let office = Office::new();
    office.write("wall.toml", read("examples/outer-wall.toml"));
    assert!(pages(&office, "report wall.toml --lang de").len() < 25);
    let derived = |flags: &str| {
        let text = pages(
            &office,
            &format!("report office.toml --position W1.1-EG {flags}"),
        );
        text.concat().matches("Shearresistance").count()
    };
    assert!(derived("") > 0 && derived("--all-cases") > 2 * derived(""));
}

#[test]
fn the_released_templates_still_compile_together_and_on_their_own() {
    let office = Office::new();
    office.write("wall.toml", read("examples/outer-wall.toml"));
    let released = |name: &str| read(&format!("tests/data/release/templates/{name}.typ"));
    let all = [
        "full", "brief", "frame", "position", "sequel", "steps", "math", "figures",
    ];
    let mut folders = vec![("full", all.to_vec()), ("brief", all.to_vec())];
    folders.push(("brief", vec!["brief"]));
    for kept in all.into_iter().filter(|name| *name != "brief") {
        folders.push(("full", vec!["full", kept]));
    }
    for (index, (main, files)) in folders.into_iter().enumerate() {
        for name in &files {
            office.write(&format!("{index}/{name}.typ"), released(name));
        }
        let report = format!("report office.toml --template {index}/{main}.typ");
        let text = pages(&office, &report).concat();
        assert_says(&text, &["PASS", "W1.1-DG", "727.6", "Prepared by"]);
    }
    let report = "report wall.toml --position AW --template 0/full.typ";
    let text = pages(&office, report).concat();
    assert_says(&text, &["Position KG, earth", "Not checked", "Here"]);
}
