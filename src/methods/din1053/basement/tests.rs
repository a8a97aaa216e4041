//! What the method recommends for a wall that does not pass.

use crate::calc::text::Lang;
use crate::testing::outcome;

/// The message and its hint, for a wall of 365 mm under 2 m of fill.
fn advice(procedure: &str, materials: &str, n_min: f64) -> String {
    let sheet = outcome(&format!(
        "method = 'din1053-basement'
        wall = {{ thickness = '365 mm', height = '2.5 m', fill_height = '2 m' }}
        options = {{ procedure = '{procedure}' }}
        materials = {{ strength_class = 12, {materials} }}
        loads = [{{ n_min = '{n_min} kN/m', n_max = '75 kN/m' }}]"
    ))
    .sheet;
    let mut said = sheet.messages.iter();
    let message = said
        .find(|message| message.id == "other-procedures")
        .unwrap();
    let hint = message.hint.iter().map(|hint| hint.say(Lang::En));
    message.text.say(Lang::En) + &hint.collect::<String>()
}

#[test]
fn limit_loads_are_recommended_for_active_pressure_only() {
    // Both walls slide at the foot, and have the 25 kN/m of the standard's table.
    let active = advice("earth-pressure", "mortar = 'NM II'", 26.0);
    assert!(active.ends_with("top-load, mid-fill."), "{active}");
    let at_rest = advice("earth-pressure", "mortar = 'NM II', k_a = 0.5", 26.0);
    assert_eq!(at_rest, "No other procedure passes either.");
}

#[test]
fn the_hammes_table_is_not_recommended_for_light_units() {
    // Hammes asks for 17.93 kN/m, and equation 28 for 21.65.
    assert!(advice("top-load", "mortar = 'NM IIa'", 18.0).contains("hammes"));
    let light = "mortar = 'NM IIa', masonry_weight = '6 kN/m³'";
    assert!(!advice("top-load", light, 18.0).contains("hammes"));
}

#[test]
fn a_beam_is_recommended_only_where_the_wall_under_it_holds() {
    let filled = "mortar = 'NM IIa', head_joints = 'filled'";
    assert!(advice("top-load", filled, 5.0).contains("thrust-beam"));
    assert!(!advice("top-load", "mortar = 'NM I'", 5.0).contains("thrust-beam"));
}
