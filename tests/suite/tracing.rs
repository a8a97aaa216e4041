//! Every load can be followed from the inputs, through tables whose parts add up.

use std::collections::HashMap;

use serde_json::Value;

use crate::support::{Office, list, read};

fn positions(example: &str) -> Value {
    let office = Office::new();
    office.write("p.toml", read(&format!("examples/{example}.toml")));
    office.run("check p.toml --steps --format json").json()["positions"].take()
}

#[derive(Debug)]
struct Row(HashMap<String, Value>);

impl Row {
    /// Zero where the table has a dash, or no such column.
    fn get(&self, key: &str) -> f64 {
        self.0.get(key).and_then(Value::as_f64).unwrap_or(0.0)
    }

    fn sum(&self, keys: &[&str]) -> f64 {
        keys.iter().map(|key| self.get(key)).sum()
    }
}

fn table(position: &Value, title: &str) -> Vec<Row> {
    let mut tables = list(&position["tables"]).iter();
    let table = tables
        .find(|it| it["title"].as_str().unwrap().starts_with(title))
        .unwrap();
    let keys = || {
        list(&table["columns"])
            .iter()
            .map(|it| it["key"].as_str().unwrap().to_owned())
    };
    let rows = list(&table["rows"]).iter();
    rows.map(|row| Row(keys().zip(list(row).iter().cloned()).collect()))
        .collect()
}

#[track_caller]
fn assert_close(found: f64, wanted: f64) {
    assert!(
        (found - wanted).abs() <= 0.002 * wanted.abs() + 0.01,
        "{found} is not {wanted}"
    );
}

#[test]
fn the_parts_of_each_piers_load_add_up_and_each_storey_hands_on_all_of_it() {
    let house = &positions("apartment-house")[0];
    let (parts, piers) = (table(house, "The parts of each"), table(house, "All piers"));
    assert_eq!((parts.len(), piers.len()), (70, 70));
    for (parts, pier) in parts.iter().zip(&piers) {
        assert_eq!(parts.0["Pier"], pier.0["Pier"]);
        assert_close(parts.sum(&["G_D", "G_S", "G_O", "G_W"]), pier.get("N_G"));
        assert_close(parts.sum(&["Q_D", "Q_O"]), pier.get("N_Q"));
    }
    let total = |rows: &[Row], storey: &str, key: &str| -> f64 {
        rows.iter()
            .filter(|it| it.0["Storey"] == storey)
            .map(|it| it.get(key))
            .sum()
    };
    for pair in ["2.OG", "1.OG", "EG", "KG"].windows(2) {
        assert_close(total(&parts, pair[1], "G_O"), total(&piers, pair[0], "N_G"));
    }
    // S.1 under the roof, 1.50 m long beside a window of 1.75 m × 1.40 m, in a clear height of 2.65 m.
    let (corner, wall) = (&parts[0], 6.5 * 0.365 + 0.4);
    let roof = 15.0 * 12.0 / (14.0 * 11.0) / 35.0_f64.to_radians().cos();
    assert_close(corner.get("A_R"), (1.5 + 1.75 / 2.0) * 5.5);
    assert_close(corner.get("G_O"), corner.get("A_R") * roof);
    assert_close(corner.get("G_S"), wall * 1.75 * 1.25 / 2.0);
    assert_close(corner.get("G_W"), wall * 1.5 * 2.65);
}

#[test]
fn every_vertical_load_of_a_pier_or_a_wall_has_a_formula() {
    let of_pier = [
        "G_slab",
        "G_above",
        "G_wall",
        "N_G",
        "N_Q",
        "g_head",
        "g_head_least",
        "g_head_sure",
        "q_head",
        "g_w",
    ];
    for (example, case_ends, ids, least) in [
        ("apartment-house", "vertical", &of_pier[..], 70 * 8),
        (
            "office-building",
            "wind",
            &["N_G", "N_Q", "G_wall"],
            126 * 3,
        ),
        (
            "outer-wall",
            "vertical",
            &["g_head", "q_head", "g_least"],
            9 * 2,
        ),
    ] {
        let (positions, mut count) = (positions(example), 0);
        let cases = list(&positions).iter().flat_map(|it| list(&it["cases"]));
        for case in cases.filter(|it| it["name"].as_str().unwrap().ends_with(case_ends)) {
            for step in list(&case["steps"])
                .iter()
                .filter(|it| ids.iter().any(|id| it["id"] == *id))
            {
                assert!(
                    step["formula"].is_string() || step["value"] == 0.0,
                    "{}: {step}",
                    case["name"]
                );
                count += 1;
            }
        }
        assert!(count >= least, "{example}: {count}");
    }
}

#[test]
fn storey_weights_and_horizontal_forces_follow_from_their_parts() {
    let house = &positions("apartment-house")[0];
    let (weights, quake) = (table(house, "Weight W"), table(house, "Earthquake"));
    // 14 m × 11 m at 6.0 kN/m², and a beam of 4 m at 2.4 kN/m.
    assert_close(weights[0].get("G_D"), 154.0 * 6.0 + 9.6);
    let lever = |row: &Row| row.get("z") * row.get("W_E");
    let (base_shear, levers) = (quake[2].get("V"), quake.iter().map(lever).sum::<f64>());
    for (weight, quake) in weights.iter().zip(&quake) {
        let permanent = weight.sum(&["G_D", "G_W", "G_R"]);
        assert_close(weight.get("W"), permanent + weight.sum(&["Q", "S"]));
        assert_close(
            quake.get("W_E"),
            permanent + 0.3 * weight.get("Q") + 0.5 * weight.get("S"),
        );
        assert_close(quake.get("F_i"), base_shear * lever(quake) / levers);
    }
    let wind = table(house, "Wind in y");
    assert_close(wind[2].get("F_W"), 1.3 * 0.8 * 14.365 * 2.85);
    for rows in [&wind, &quake] {
        let overturning = rows.iter().map(|row| row.get("F_i") * row.get("z"));
        assert_close(rows[2].get("M"), overturning.sum());
        assert_close(
            rows[2].get("M"),
            rows.iter().map(|row| row.get("V") * row.get("a_M")).sum(),
        );
    }
    for row in &wind {
        assert_close(row.get("F_i"), row.sum(&["F_W", "F_R", "φ·W"]));
    }
}

#[test]
fn a_walls_table_carries_its_loads_down() {
    for wall in list(&positions("outer-wall")) {
        let (mut permanent, mut variable) = (0.0, 0.0);
        for row in table(wall, "Characteristic loads") {
            permanent +=
                row.get("g") * row.get("b") + row.get("g_S") + row.get("g_W") * row.get("h");
            variable += row.get("q") * row.get("b") + row.get("q_S");
            assert_close(row.get("g_u"), permanent);
            assert_close(row.get("q_u"), variable);
        }
        assert!(permanent > 50.0);
    }
}

#[test]
fn the_table_of_piers_names_what_each_leaves_open() {
    let office = Office::new();
    let house = read("examples/apartment-house.toml");
    office.write(
        "p.toml",
        house.replace("wind_zone = \"2\"\nterrain = \"inland\"", ""),
    );
    let report = office.run("check p.toml --steps --format json").json();
    let piers = table(&report["positions"][0], "All piers");
    for pier in piers.iter().filter(|pier| pier.0["Storey"] == "2.OG") {
        assert_eq!(
            pier.0["Open"] == "wind",
            pier.0["Kind"] == "outer",
            "{pier:?}"
        );
    }
}

fn house_with(changes: &[(&str, &str)]) -> Value {
    let (office, mut house) = (Office::new(), read("examples/apartment-house.toml"));
    for (old, new) in changes {
        assert!(house.contains(old), "{old}");
        house = house.replace(old, new);
    }
    office.write("p.toml", house);
    office.run("check p.toml --steps --format json").json()["positions"][0].take()
}

fn step<'a>(house: &'a Value, case: &str, id: &str) -> &'a Value {
    let mut cases = list(&house["cases"]).iter();
    let steps = &cases.find(|it| it["name"] == case).unwrap()["steps"];
    list(steps).iter().find(|it| it["id"] == id).unwrap()
}

#[test]
fn extras_and_doubtful_loads_are_those_of_the_plan() {
    let house = house_with(&[]);
    let value = |case, id| step(&house, case, id)["value"].as_f64().unwrap();
    // Two balconies 1.50 m deep, over 0.50 m of the pier and half a window of 1.75 m. The span behind is 5.50 m.
    let balconies = 2.0 * 1.5 * (0.5 + 1.75 / 2.0);
    assert_close(
        value("S.1, EG, vertical", "G_cantilever"),
        balconies * 6.5 * 0.75 / 5.5,
    );
    assert_close(
        value("S.1, EG, vertical", "Q_cantilever"),
        balconies * 4.0 * 0.75 / 5.5,
    );
    let spandrels = 3.0 * 1.75 * 1.25 / 2.0 * (6.5 * 0.365 + 0.4);
    assert_close(value("S.1, EG, vertical", "G_spandrels"), spandrels);
    let lifted = 2.0 * 3.0 * 1.5 * (6.5 + 1.5 * 4.0) * 0.75 / 5.5;
    assert_close(value("M1, EG, vertical", "G_lift"), lifted);
    // The basement's south wall has the balconies at its start.
    assert_eq!(
        step(&house, "S, KG, vertical", "l_most")["formula"],
        "4.50 m − 0.00 m"
    );
}

#[test]
fn loads_torques_and_moments_are_derived_in_houses_of_every_kind() {
    let one_way = ("slab = \"200 mm\",", "slab = \"200 mm\", span = \"y\",");
    let cast = ("options = { ", "options = { cast_slabs = true, ");
    let coupled = ("options = { ", "options = { overturning = \"coupled\", ");
    let flat = ("pitch = \"35°\", ridge = \"x\", g = \"1.0 kN/m²\", ", "");
    let continuous = (
        "beams = [",
        "beams = [{ x1 = 0, y1 = 1.5, x2 = 14, y2 = 1.5, width = 240, bearing = 175 }, ",
    );
    let shifted = (
        "width = \"1 m\", height = \"2.10 m\" },",
        "width = 1, height = 2.1, to = \"EG\" }, { wall = \"Q1, Q2\", at = 2, width = 1, from = \"1.OG\" },",
    );
    let always = [
        "g_head", "q_head", "T", "M", "M_head", "w_k", "F_G", "g_beside",
    ];
    for (changes, special) in [
        (&[][..], &["g_head_least", "G_lift", "g_surplus"][..]),
        (&[one_way], &["G_strip"]),
        (&[one_way, cast], &["G_strip", "G_shift"]),
        (&[coupled], &["M_line", "N_M"]),
        (&[flat], &["g_head_sure"]),
        (&[continuous], &["G_gain", "G_loss"]),
        (&[shifted], &[]),
    ] {
        let house = house_with(changes);
        let cases = list(&house["cases"]).iter();
        let firsts = cases.filter(|it| it["name"].as_str().unwrap().ends_with("vertical"));
        let firsts: Vec<&Value> = firsts.flat_map(|it| list(&it["steps"])).collect();
        let all = list(&house["cases"])
            .iter()
            .flat_map(|it| list(&it["steps"]));
        for id in always.iter().chain(special) {
            let mut steps: Vec<&Value> = firsts
                .iter()
                .copied()
                .filter(|it| it["id"] == *id)
                .collect();
            if steps.is_empty() {
                steps.extend(all.clone().filter(|it| it["id"] == *id));
            }
            assert!(!steps.is_empty(), "{changes:?}: {id}");
            for step in steps {
                assert!(
                    step["formula"].is_string() || step["value"] == 0.0,
                    "{changes:?}: {step}"
                );
            }
        }
        let is_unexplained = |it: &&Value| it["id"] == "G_unsure" || it["id"] == "G_overhang";
        assert_eq!(all.clone().find(is_unexplained), None, "{changes:?}");
    }
}

#[test]
fn the_weight_at_a_slab_is_written_out() {
    let office = Office::new();
    office.write("p.toml", read("examples/apartment-house.toml"));
    let printed = office.run("check p.toml --steps").exits(0).stdout;
    let printed = printed.split_whitespace().collect::<Vec<_>>().join(" ");
    // 14 m · 11 m · 6 kN/m², and a beam of 4 m with 25 kN/m³ · 0.24 m · 0.4 m.
    let slab = "2.OG: G_D = 154.00 m² · 6.0 kN/m² + 9.6 kN = 933.6 kN;";
    assert!(printed.contains(slab), "{printed}");
}
