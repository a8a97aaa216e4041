//! `mauer table`, and the capacity table against the formula behind it.

use std::fmt::Write;

use crate::support::{Office, assert_near, files_in, list, read};

#[test]
fn the_formula_and_the_table_give_every_printed_cell_of_the_leaflet() {
    let columns = [
        ("inner", "floor", 6.0, 1.0),
        ("outer", "floor", 4.5, 1.0),
        ("outer", "floor", 5.0, 1.0),
        ("outer", "floor", 5.5, 1.0),
        ("outer", "floor", 6.0, 1.0),
        ("outer", "floor", 6.0, 2.0 / 3.0),
        ("outer", "roof", 6.0, 1.0),
        ("outer", "roof", 6.0, 2.0 / 3.0),
    ];
    let (mut project, mut printed) = ("format = 1\n".to_owned(), Vec::new());
    for line in read("tests/data/ks-capacity.csv").lines().skip(1) {
        let cells: Vec<&str> = line.split(',').collect();
        let t: f64 = cells[1].parse().unwrap();
        for ((role, slab, span, share), cell) in columns
            .into_iter()
            .zip(&cells[2..])
            .filter(|(_, cell)| **cell != "-")
        {
            let garage = if role == "outer" {
                ", garage = true"
            } else {
                ""
            };
            let wall = format!(
                "height = {}, thickness = {t}, role = '{role}', slab = '{slab}', slab_span = {span}, bearing_depth = {}{garage}",
                cells[0],
                share * t
            );
            writeln!(
                project,
                "[[position]]\nid = '{}'\nmethod = 'ec6-simplified'\nwall = {{ {wall}, {TALL} }}",
                printed.len()
            )
            .unwrap();
            writeln!(
                project,
                "materials = {{ {STRONG} }}\nloads = [{{ n = 100 }}]"
            )
            .unwrap();
            printed.push((wall, cell.parse::<f64>().unwrap()));
        }
    }
    // The leaflet prints 227 values, some in cells that span several columns.
    assert_eq!(printed.len(), 302);
    for (position, (wall, printed)) in list(&Office::new().check(project)["positions"])
        .iter()
        .zip(printed)
    {
        // T is the resistance in kN/m for each N/mm² of f_k, rounded down.
        let resistance = position["cases"][0]["checks"][0]["resistance"]
            .as_f64()
            .unwrap_or_else(|| panic!("{wall}: {}", position["messages"]));
        assert_eq!((resistance / 16.0 + 1e-9).floor(), printed, "{wall}");
        assert_eq!(position["values"]["T"]["value"], printed, "{wall}");
    }
}

/// What the leaflet's footnotes ask of the tallest walls.
const TALL: &str = "wind_zone = '1', imposed_load = 3";
const STRONG: &str = "unit_type = 'KS XL', strength_class = 28, mortar = 'DM'";

#[test]
fn flags_look_up_the_examples_of_the_sources() {
    let office = Office::new();
    let answer = office
        .run("table ks --height 2.5 --thickness 17.5 --wall outer --span 6 --fk 9.4")
        .exits(0)
        .stdout;
    assert!(answer.starts_with("T = 59, 555 kN/m"), "{answer}");
    assert_near(
        &office
            .run("table sigma0 --class 12 --mortar IIa --format json")
            .exits(0)
            .json()["value"],
        1.6,
        0.0,
    );
}

#[test]
fn a_reverse_look_up_finds_the_thinnest_wall_or_the_lowest_class() {
    let office = Office::new();
    // 51 · 9.4 = 479 kN/m at 15 cm, and 59 · 9.4 = 555 kN/m at 17.5 cm.
    for (load, thickness) in [(479, "15.0"), (480, "17.5")] {
        let answer = office
            .run(&format!(
                "table ks --height 2.5 --wall outer --span 6 --fk 9.4 --load {load}"
            ))
            .exits(0)
            .stdout;
        assert!(answer.contains(&format!("{thickness} cm")), "{answer}");
    }
    assert!(
        office
            .run("table sigma0 --mortar IIa --at-least 1.7")
            .exits(0)
            .stdout
            .contains("1.9")
    );
}

#[test]
fn a_dash_a_gap_or_an_unmet_footnote_is_refused() {
    let office = Office::new();
    for flags in [
        "--height 2.5 --thickness 11.5 --wall outer --span 6 --bearing 2/3 --fk 9.4",
        "--height 2.5 --thickness 19 --wall inner --fk 9.4",
        "--height 3.6 --thickness 17.5 --wall outer --span 6 --fk 2",
        "--height 3.0 --thickness 15 --wall outer --span 5 --fk 8",
        "--height 3.0 --thickness 15 --wall outer --span 5 --fk 8 --wind-zone 2 --terrain coast",
        "--height 3.0 --thickness 15 --wall outer --slab roof --span 5 --fk 8 --wind-zone 4",
        "--height 2.5 --thickness 15 --wall outer --span 5 --fk 8 --imposed-load 3.1",
        "--height 2.5 --thickness 24 --wall inner --bearing 2/3 --fk 8",
        "--height 4.0 --thickness 36.5 --wall inner --fk 9.4",
    ] {
        office.run(&format!("table ks {flags}")).exits(1);
    }
}

#[test]
fn a_cell_suffices_only_if_no_footnote_and_no_buckling_is_left_out() {
    let office = Office::new();
    let ks = "ks --span 5 --fk 9.4 --load 100";
    for (flags, suffices) in [
        (
            format!("{ks} --height 2.5 --thickness 11.5 --wall inner"),
            Some(true),
        ),
        (
            format!("{ks} --height 2.5 --thickness 11.5 --wall outer --imposed-load 3"),
            None,
        ),
        (
            format!("{ks} --height 2.5 --thickness 15 --wall outer"),
            None,
        ),
        (
            format!("{ks} --height 2.5 --thickness 15 --wall outer --imposed-load 3"),
            Some(true),
        ),
        (format!("{ks} --height 3 --thickness 20 --wall inner"), None),
        (
            format!("{ks} --height 3 --thickness 24 --wall inner"),
            Some(true),
        ),
        // 1.6 MN/m² on 24 cm is 384 kN/m; class 16 counts as 12.
        (
            "sigma0-all --class 16 --mortar IIa --thickness 24 --load 384".to_owned(),
            None,
        ),
        (
            "sigma0-all --class 16 --mortar IIa --thickness 24 --load 385".to_owned(),
            Some(false),
        ),
        (
            "sigma0 --class 12 --mortar IIa --thickness 24 --load 384".to_owned(),
            None,
        ),
        (
            "sigma0 --class 12 --mortar IIa --thickness 24 --load 385".to_owned(),
            Some(false),
        ),
    ] {
        let exit = i32::from(suffices == Some(false));
        let answer = office
            .run(&format!("table {flags} --format json"))
            .exits(exit);
        assert_eq!(answer.json()["suffices"].as_bool(), suffices, "{flags}");
        let text = office.run(&format!("table {flags}")).stdout;
        assert_eq!(text.contains("suffices"), suffices == Some(true), "{text}");
    }
}

#[test]
fn the_thinnest_outer_wall_is_never_that_of_a_garage() {
    let flags = "table ks --height 2.5 --wall outer --span 5 --fk 9.4 --load 100 --format json";
    let answer = Office::new().run(flags).exits(0).json();
    assert_eq!(answer["cells"][0]["keys"]["thickness"], 15.0);
    assert_eq!(answer["conditions"][0], "2");
    assert_eq!(answer["open"][0]["id"], "wind");
}

#[test]
fn tables_that_say_so_are_interpolated_within_their_range() {
    let office = Office::new();
    for (flags, expected) in [
        // 25 + 15·0.38/0.5, as in the handbook's example.
        ("top-load --thickness 365 --fill-height 2.38", 36.4),
        // Halfway between 45, 75, 30 and 50.
        ("top-load --thickness 270 --fill-height 2.25", 50.0),
        ("hammes --thickness 365 --fill-height 2.05", 19.11),
        (
            "panel --edges 3 --thickness 240 --above-ground 15 --ratio 1.5",
            15.0,
        ),
        (
            "panel-areas --thickness 240 --above-ground 8 --ratio 1.5",
            30.5,
        ),
        (
            "panel-areas --thickness 240 --above-ground 8 --ratio 3",
            25.0,
        ),
        ("shape-factor --unit-height 125 --unit-width 125", 1.05),
    ] {
        let answer = office
            .run(&format!("table {flags} --format json"))
            .exits(0)
            .json();
        assert_near(&answer["value"], expected, 1e-6);
        assert_eq!(answer["interpolated"], true);
    }
    let csv = office
        .run("table top-load --thickness 270 --fill-height 2.25 --format csv")
        .stdout;
    assert_eq!(csv.lines().nth(1), Some("270,2.25,50,kN/m,"));
    for flags in [
        "top-load --thickness 239 --fill-height 2",
        "top-load --thickness 300 --fill-height 2.51",
        "panel --edges 3 --thickness 175 --above-ground 15 --ratio 1.5",
    ] {
        office.run(&format!("table {flags}")).exits(1);
    }
}

#[test]
fn the_wind_is_looked_up_by_zone_terrain_and_height() {
    for flags in ["--wind-zone 2-coast", "--wind-zone 2 --terrain coast"] {
        let command = format!("table wind {flags} --building-height 12 --format json");
        assert_near(
            &Office::new().run(&command).exits(0).json()["value"],
            1.0,
            0.0,
        );
    }
}

#[test]
fn every_table_prints_in_every_form_and_language() {
    let office = Office::new();
    let names: Vec<String> = office
        .run("table")
        .exits(0)
        .stdout
        .lines()
        .filter_map(|line| Some(line.split(' ').next()?.to_owned()))
        .filter(|name| !name.is_empty())
        .collect();
    assert_eq!(names.len(), files_in("tables", "toml").len(), "{names:?}");
    for name in names {
        assert!(
            office
                .run(&format!("table {name} --lang de --ascii"))
                .exits(0)
                .stdout
                .is_ascii()
        );
        assert!(
            office
                .run(&format!("table {name} --format csv"))
                .exits(0)
                .stdout
                .lines()
                .count()
                > 2
        );
        assert!(
            office
                .run(&format!("table {name} --format json"))
                .exits(0)
                .json()["source"]
                .is_string()
        );
    }
}
