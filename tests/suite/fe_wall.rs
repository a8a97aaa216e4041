//! A wall with openings in its figures and studies. Its checks are in `tests/cases/fe-wall.toml`.

use crate::support::{Office, list};

fn infill_wall(method: &str, openings: &str, shear: f64) -> String {
    format!(
        "[[position]]\nid = 'W'\nmethod = '{method}'\nwall = {{ length = 5, height = 2.75 }}\n{openings}
        materials = {{ unit = 'SBZ.i', concrete = 'C20/25' }}
        reinforcement = {{ edge = '4d10', vertical = '2d8/500', horizontal = '2d8/500' }}
        loads = [{{ N = 765, V = {shear} }}]"
    )
}

const DOOR: &str = "openings = [{ at = 1.5, width = 1, sill = 0, height = 2.125 }]";

#[test]
fn the_flow_reads_in_seven_bits_and_leans_with_the_load() {
    let office = Office::new();
    let count = |shear: f64, letter: char| {
        office.write("wall.toml", infill_wall("fe-wall", "", shear));
        let drawn = office.run("plot wall.toml --ascii --width 60 --height 16");
        assert!(drawn.stdout.is_ascii());
        let inside = drawn
            .stdout
            .lines()
            .filter(|it| it.trim_start().starts_with('|'));
        inside
            .map(|line| line.matches(letter).count())
            .sum::<usize>()
    };
    assert!(count(250.0, '\\') > 50 && count(250.0, '/') < 10);
    assert!(count(-250.0, '/') > 50 && count(-250.0, '\\') < 10);
    assert!(count(400.0, 't') > 0);
    assert_eq!(count(0.0, 't'), 0);
}

#[test]
fn the_plate_in_compare_is_the_shear_force_at_which_the_wall_stops_passing() {
    let office = Office::new();
    for (method, openings) in [("infill-shear-wall", ""), ("fe-wall", DOOR)] {
        office.write("wall.toml", infill_wall(method, openings, 100.0));
        let table = office.run("compare wall.toml --format csv").exits(0).stdout;
        let row = table.lines().find(|line| line.contains("Elastic plate"));
        let limit: f64 = row
            .unwrap()
            .split(',')
            .find_map(|it| it.parse().ok())
            .unwrap();
        for (factor, verdict) in [(0.99, "pass"), (1.01, "fail")] {
            let results = office.check(infill_wall("fe-wall", openings, factor * limit));
            assert_eq!(
                results["positions"][0]["verdict"], verdict,
                "{method} at {limit}"
            );
        }
    }
}

#[test]
fn a_door_and_its_mirror_image_give_the_same_results() {
    let office = Office::new();
    let utilisations = |at: &str| {
        let results = office.check(infill_wall("fe-wall", &DOOR.replace("1.5", at), 200.0));
        let cases = list(&results["positions"][0]["cases"]);
        let checks = cases.iter().flat_map(|case| list(&case["checks"]));
        let mut all: Vec<f64> = checks
            .map(|it| it["utilisation"].as_f64().unwrap())
            .collect();
        all.sort_by(f64::total_cmp);
        all
    };
    let (left, right) = (utilisations("1.1"), utilisations("2.9"));
    assert!(left.len() > 30 && left.len() == right.len());
    // The slab's share in a lintel's cut is estimated from the element on one side of it.
    for (left, right) in left.iter().zip(right) {
        assert!((left - right).abs() < 1e-3, "{left} and {right}");
    }
}

#[test]
fn a_sweep_widens_the_door_until_the_wall_fails() {
    let office = Office::new();
    office.write("wall.toml", infill_wall("fe-wall", DOOR, 200.0));
    let table = office.run("sweep wall.toml --vary openings.width=0.5;3 --format csv");
    let rows: Vec<&str> = table.stdout.lines().collect();
    assert!(
        rows[1].contains("PASS") && rows[2].contains("FAIL"),
        "{rows:?}"
    );
}

#[test]
fn size_chooses_bars_that_pass_and_that_cannot_be_thinned() {
    let office = Office::new();
    office.write("wall.toml", infill_wall("fe-wall", DOOR, 330.0));
    office.run("check wall.toml").exits(1);
    let sized = office.run("size wall.toml --apply lean.toml").exits(0);
    // 4·314 mm² at the edges, 8·101 mm² between them and 6 courses of 101 mm², less what the door takes out.
    assert!(
        sized.stdout.contains("the steel weighs 60.86 kg"),
        "{}",
        sized.stdout
    );

    let lean = office.read("lean.toml");
    assert_eq!(office.check(&lean)["positions"][0]["verdict"], "pass");
    let (before, rest) = lean.split_once("horizontal = ").unwrap();
    let (_, after) = rest[1..].split_once(['"', '\'']).unwrap();
    let thinned = format!("{before}horizontal = '1d8/250'{after}");
    assert_eq!(office.check(thinned)["positions"][0]["verdict"], "fail");
}

#[test]
fn a_solid_wall_passes_only_if_it_passes_as_an_infill_shear_wall() {
    let verdicts = |method: &str| {
        let mut file = String::new();
        for adds_shares in [false, true] {
            for normal in [50, 300, 900] {
                for shear in [150, 240, 260, 400, 700] {
                    file += &format!(
                        "[[position]]\nid = '{adds_shares}-{normal}-{shear}'\nmethod = '{method}'
                        wall = {{ length = 5, height = 2.75 }}
                        materials = {{ unit = 'SBZ.i', concrete = 'C20/25' }}
                        reinforcement = {{ edge = '4d14', vertical = '2d12/250', horizontal = '2d12/250' }}
                        options = {{ add_shares_at_open_foot = {adds_shares} }}
                        loads = [{{ N = {normal}, V = {shear} }}]\n"
                    );
                }
            }
        }
        let results = Office::new().check(file);
        let positions = list(&results["positions"]).iter();
        let passes = positions.map(|position| position["verdict"] == "pass");
        passes.collect::<Vec<bool>>()
    };
    let (as_plate, as_section) = (verdicts("fe-wall"), verdicts("infill-shear-wall"));
    assert!(as_plate.contains(&true) && as_section.contains(&false));
    for (index, (plate, section)) in as_plate.into_iter().zip(as_section).enumerate() {
        assert!(section || !plate, "wall {index}");
    }
}
