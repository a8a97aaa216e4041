//! A house from its plan, on the command line.

use crate::support::{Office, list};

const HOUSE: &str = include_str!("../../examples/apartment-house.toml");

fn office_with(project: &str) -> Office {
    let office = Office::new();
    office.write("h.toml", project);
    office
}

#[test]
fn the_example_is_short_and_leaves_nothing_open() {
    assert!(HOUSE.lines().count() < 80);
    office_with(HOUSE).run("check h.toml --complete").exits(0);
}

#[test]
fn the_foundation_loads_come_as_csv_and_serve_another_position() {
    let csv = office_with(HOUSE)
        .run("check h.toml --foundations --format csv")
        .exits(0)
        .stdout;
    let row = csv
        .lines()
        .find(|line| line.starts_with("H1,Q1.1,"))
        .unwrap();
    let cells: Vec<f64> = row
        .split(',')
        .skip(2)
        .map(|cell| cell.parse().unwrap())
        .collect();
    // The pier is short, so its load per metre is G/l.
    assert!((cells[3] / cells[2] - cells[5]).abs() < 0.1, "{row}");

    let footing = "[[position]]\nid = 'F'\nmethod = 'ec6-simplified'
        wall = { role = 'inner', thickness = 240, height = 2.5, slab_span = 4 }
        materials = { masonry = 'KS 20' }\nloads = [{ n = \"=H1.'Q1.1'.g_foot\" }]";
    let results = Office::new().check(format!("{HOUSE}\n{footing}"));
    let check = &list(&list(&results["positions"])[1]["cases"])[0]["checks"][0];
    assert!(
        (check["demand"].as_f64().unwrap() - cells[5]).abs() < 0.1,
        "{check}"
    );

    Office::new()
        .run("check office.toml --foundations")
        .exits(2);
}

#[test]
fn the_plan_names_the_piers_and_marks_what_fails_and_what_is_at_fault() {
    let plan = |project: &str| office_with(project).run("plot h.toml --figure plan").stdout;
    let sound = plan(HOUSE);
    assert!(
        sound.contains("Q1.2 0.") && !sound.contains("××"),
        "{sound}"
    );
    let narrow_piers = plan(&HOUSE.replace("width = \"1.75 m\"", "width = \"3.45 m\""));
    assert!(
        !sound.contains('!') && narrow_piers.matches('!').count() > 2,
        "{narrow_piers}"
    );
    let wide_door = "{ wall = \"S\", at = 2, width = 3, to = \"KG\" },\n  { wall = \"Q1, Q2\"";
    let over_a_door = plan(&HOUSE.replace("{ wall = \"Q1, Q2\"", wide_door));
    assert!(over_a_door.contains("××"), "{over_a_door}");
}

#[test]
fn sizing_finds_thinner_walls_that_pass_and_none_thinner_does() {
    let with = |thickness: &str| {
        HOUSE.replace(
            "thickness = \"365 mm\", bearing_depth = \"365 mm\"",
            &format!("thickness = {thickness}, bearing_depth = {thickness}"),
        )
    };
    let report = office_with(&with("240")).run("size h.toml").exits(0).stdout;
    let row = report
        .lines()
        .find(|line| line.trim_start().starts_with("1  K "))
        .unwrap();
    let proposed = row.split_whitespace().nth(2).unwrap();
    assert_eq!(proposed, "300", "{report}");
    office_with(&with(proposed))
        .run("check h.toml --complete")
        .exits(0);
    office_with(&with("240")).run("check h.toml").exits(1);
}
