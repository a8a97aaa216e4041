//! That no load is lost on the way down, and that each proof is the single method's under the same forces.

use proptest::prelude::*;

use super::METHOD;
use super::storey_fields::STOREYS;
use crate::calc::check::{Check, Verdict};
use crate::calc::sheet::Sheet;
use crate::methods::trials::load_factor::{self, Growing};
use crate::project::draft::Record;
use crate::project::read::Document;
use crate::project::starter;
use crate::testing::{assert_near, outcome, seeded};

const UNITS: &str = "unit_type = 'KS L', strength_class = 12, mortar = 'NM IIa'";
const WEIGHT: f64 = 14.0;
const SLAB: f64 = 0.2;

/// In m, kN/m² and kN/m; the thickness in mm.
#[derive(Clone, Copy, Debug)]
struct Storey {
    height: f64,
    t: f64,
    span: f64,
    other: Option<f64>,
    g: f64,
    q: f64,
    g_line: f64,
}

impl Storey {
    fn h(&self) -> f64 {
        self.height - SLAB
    }

    fn weight(&self) -> f64 {
        WEIGHT * self.t / 1000.0 * self.h()
    }

    /// From the moment over the middle support.
    fn width(&self) -> f64 {
        let Some(other) = self.other else {
            return self.span / 2.0;
        };
        let moment = (self.span.powi(3) + other.powi(3)) / (8.0 * (self.span + other));
        self.span / 2.0 + moment / self.span + other / 2.0 + moment / other
    }

    fn permanent(&self) -> f64 {
        self.g * self.width() + self.g_line
    }

    fn imposed(&self) -> f64 {
        self.q * self.width()
    }

    fn row(&self, more: &str) -> String {
        let Self {
            height,
            t,
            span,
            g,
            q,
            ..
        } = self;
        let other = self
            .other
            .map_or(String::new(), |other| format!("other_span = {other},"));
        let line = match self.g_line > 0.0 {
            true => format!("g_line = {},", self.g_line),
            false => String::new(),
        };
        format!(
            "{{ {more} {other} {line} height = {height}, slab = 200, thickness = {t}, slab_span = {span}, g = {g}, q = {q}, unit_weight = {WEIGHT}, {UNITS} }},"
        )
    }
}

fn storey() -> impl Strategy<Value = Storey> {
    let size = (2.5..2.8, prop::sample::select(vec![240.0, 300.0, 365.0]));
    let spans = (2.0..6.0, prop::option::of(2.0..6.0));
    (size, spans, 4.0..8.0, 0.0..5.0, 0.0..20.0).prop_map(
        |((height, t), (span, other), g, q, g_line)| Storey {
            height,
            t,
            span,
            other,
            g,
            q,
            g_line,
        },
    )
}

/// With a slab that ends on it and has area loads only.
fn outer_storey() -> impl Strategy<Value = Storey> {
    storey().prop_map(|storey| Storey {
        other: None,
        g_line: 0.0,
        ..storey
    })
}

fn wall(wall: &str, options: &str, rows: &str, more: &str) -> Sheet {
    outcome(&format!(
        "method = 'wall'\nwall = {{ {wall} }}\noptions = {{ {options} }}\nstoreys = [{rows}]\n{more}"
    ))
    .sheet
}

fn result(sheet: &Sheet, id: &str) -> f64 {
    let found = sheet.results.iter().find(|result| result.id() == id);
    found.unwrap().amount().measure()
}

fn worst<'a>(checks: impl Iterator<Item = &'a Check>, id: &str) -> Option<&'a Check> {
    crate::calc::check::governing(checks.filter(|check| check.kind.id == id))
}

/// The lowest storey's proof in this column has the checks of the single method, and no others.
#[track_caller]
fn assert_same(wall: &Sheet, column: &str, single: &str) {
    let single = outcome(single).sheet;
    let name = format!("1, {column}");
    let mut cases = wall.cases.iter();
    let case = cases
        .find(|case| case.name.say(crate::calc::text::Lang::En) == name)
        .unwrap();
    assert_ne!(single.verdict(), Verdict::NotApplicable);
    assert_eq!(case.checks.len(), single.governing_by_kind().len());
    for (_, wanted) in single.governing_by_kind() {
        let found = worst(case.checks.iter(), wanted.kind.id).unwrap();
        if found.rank() != wanted.rank() {
            assert_near(found.rank(), wanted.rank(), 1e-6 * wanted.rank());
        }
    }
}

#[test]
fn a_new_storey_is_a_copy_of_the_one_below_but_for_its_name_and_its_fill() {
    let mut below = Record::default();
    for (key, written) in [
        ("name", "KG"),
        ("masonry", "KS"),
        ("bearing_depth", "245 mm"),
        ("fill_height", "2 m"),
    ] {
        below.set(key, written);
    }
    let new = starter::row(METHOD, STOREYS, Some(&below));
    assert_eq!(new.get("masonry"), Some("KS"));
    assert_eq!(new.get("bearing_depth"), Some("245 mm"));
    assert_eq!((new.get("name"), new.get("fill_height")), (None, None));
}

/// Each storey gives 2 m × 6 kN/m² of slab and 14 × 0.24 × 2.5 kN/m of wall.
#[test]
fn a_wall_can_stand_on_another_position() {
    let storeys = format!(
        "storeys = [{{ height = 2.7, slab = 200, thickness = 240, slab_span = 4, g = 6, q = 2, unit_weight = 14, {UNITS} }}]"
    );
    let project = format!(
        "[[position]]\nid = 'low'\nmethod = 'wall'\n{storeys}
        wall = {{ role = 'inner', g_above = '=high.g_foot', q_above = '=high.q_foot' }}
        [[position]]\nid = 'high'\nmethod = 'wall'\nwall = {{ role = 'inner' }}\n{storeys}"
    );
    let document = Document::from_bytes(project.as_bytes()).unwrap();
    let outcomes: Vec<_> = document.project.outcomes(true, |_, _| true).collect();
    assert_near(result(&outcomes[0].sheet, "g_foot"), 40.8, 1e-9);
    assert_near(result(&outcomes[0].sheet, "q_foot"), 8.0, 1e-9);
}

/// A beam over 5 and 2 m gives 5.1625 m of floor. Of g = 2 kN/m², 3/7 are one-sided, and all of q = 3, at 175/6 mm.
#[test]
fn unequal_joists_bend_the_wall() {
    let row = format!(
        "{{ height = 2.7, slab = 200, thickness = 175, floor = 'timber', slab_span = 5, other_span = 2, g = 2, q = 3, unit_weight = 14, {UNITS} }}"
    );
    let sheet = wall("role = 'inner'", "procedure = 'general'", &row, "");
    let derived = sheet.cases[0].part.as_ref().unwrap().derive();
    assert_near(result(&derived, "M_G_head"), 0.129_06, 1e-5);
    assert_near(result(&derived, "M_Q_head"), 0.451_72, 1e-5);
}

/// The roof's Φ_1 = 0.333 leaves 0.333 × 240 × 0.85 × 5/1.5 = 226.4 kN/m, of which the wall's weight takes 11.3.
#[test]
fn the_load_factor_grows_the_vertical_loads() {
    let position = outcome(
        "method = 'wall'\nwall = { role = 'inner' }\noptions = { procedure = 'simplified' }
        storeys = [{ height = 2.7, slab = 200, thickness = 240, f_k = 5, unit_weight = 14, slab_span = 4, g = 6, q = 1, g_line = 40 }]",
    );
    let limit = load_factor::find(METHOD, &position.inputs, Growing::All).unwrap();
    assert_near(
        limit.factor,
        (226.44 - 11.34) / (1.35 * 52.0 + 1.5 * 2.0),
        0.02,
    );
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn the_foundation_gets_all_that_was_put_on(
        storeys in prop::collection::vec(storey(), 1..6),
        (length, beside) in (1.0..6.0, 0.1..3.0),
        (roof, snow, above, point) in (0.0..10.0, 0.0..5.0, 0.0..50.0, 0.0..80.0),
    ) {
        let width: f64 = length + beside;
        let rows: String = storeys.iter().map(|storey| storey.row("")).collect();
        let sheet = wall(
            &format!("role = 'outer', length = {length}, load_width = {width}, opening_height = 1.4, g_roof = {roof}, s_roof = {snow}, g_above = {above}, q_above = 3"),
            "alpha_n = true",
            &rows,
            &format!("point_loads = [{{ storey = '{}', G = {point}, Q = 7, edge_distance = 0.3, bearing_length = 200, bearing_width = 240 }}]", storeys.len()),
        );
        let mut permanent: f64 = roof * width + above * length + point;
        let mut variable: f64 = snow * width + 3.0 * length + 7.0;
        for storey in &storeys {
            let openings = beside * 1.4 / storey.h();
            permanent += storey.permanent() * width + storey.weight() * (width - openings);
            variable += storey.imposed() * width;
        }
        assert_near(result(&sheet, "G_foot"), permanent, 1e-6);
        assert_near(result(&sheet, "Q_foot"), variable, 1e-6);
        assert!(result(&sheet, "g_foot") * length >= permanent - 1e-6);
        assert!(result(&sheet, "q_foot") * length >= variable - 1e-6);
    }

    #[test]
    fn a_wall_in_two_positions_is_the_same_as_in_one(
        (low, high) in (outer_storey(), outer_storey()),
        standard in prop::sample::select(vec!["standard = 'DIN EN 1996'", "standard = 'DIN 1053-1'", "annex = 'AT'"]),
        spans in prop::sample::select(vec!["across", "along"]),
        (length, fill, wind, quake) in (2.0..6.0, 0.5..2.2, 0.0..15.0, 0.0..15.0),
    ) {
        let bond = if standard.contains("AT") { "f_b = 15, f_vk0 = 0.2," } else { "" };
        let high = Storey { height: low.height, ..high };
        let upper = high.row(&format!("{bond} spans = '{spans}', H_wind = {wind}, H_earthquake = {quake},")).repeat(2);
        let lower = low.row(&format!("{bond} name = 'KG', fill_height = {fill}, H_wind = 3,"));
        let position = |id: &str, above: &str, rows: &str| format!(
            "[[position]]\nid = '{id}'\nmethod = 'wall'\noptions = {{ {standard} }}\nstoreys = [{rows}]
            wall = {{ {above} role = 'outer', length = {length}, wind_zone = '2' }}\n"
        );
        let project = position("one", "", &format!("{lower}{upper}"))
            + &position("low", "g_above = '=high.g_foot',", &lower)
            + &position("high", "", &upper);
        let document = Document::from_bytes(project.as_bytes()).unwrap();
        let outcomes: Vec<_> = document.project.outcomes(false, |index, _| index < 2).collect();
        let (one, low) = (&outcomes[0].sheet, &outcomes[1].sheet);
        for id in ["g_foot", "g_foot_min", "q_foot", "H_wind_foot", "M_wind_foot", "M_earthquake_foot", "h_wall"] {
            assert_near(result(low, id), result(one, id), 1e-5);
        }
        let in_one = &one.cases[one.cases.iter().position(|it| it.name == low.cases[0].name).unwrap()..];
        assert_eq!(in_one.len(), low.cases.len());
        for (whole, split) in in_one.iter().zip(&low.cases) {
            assert_eq!(whole.checks.len(), split.checks.len());
            for (wanted, found) in whole.checks.iter().zip(&split.checks) {
                if found.rank() != wanted.rank() {
                    assert_near(found.rank(), wanted.rank(), 1e-4 * wanted.rank());
                }
            }
        }
    }

    #[test]
    fn the_simplified_methods_are_the_single_ones(low in outer_storey(), high in storey(), fill in 1.4..2.3) {
        let Storey { t, span, q, .. } = low;
        let high = Storey { t, ..high };
        let (h, rows) = (low.h(), low.row(&format!("fill_height = {fill},")) + &high.row(""));
        let g_head = high.permanent() + high.weight() + low.permanent();
        let (g_foot, q_foot) = (g_head + low.weight(), high.imposed() + low.imposed());
        let size = format!("thickness = {t}, height = {h}");
        let slab = format!("{size}, role = 'outer', slab_span = {span}, imposed_load = {q}");

        let sheet = wall("role = 'outer'", "procedure = 'simplified'", &rows, "");
        assert_same(&sheet, "vertical", &format!(
            "method = 'ec6-simplified'\nwall = {{ {slab} }}\nmaterials = {{ {UNITS} }}\nloads = [{{ g = {g_foot}, q = {q_foot} }}]"
        ));
        let n_min = g_foot - low.weight() * fill / 2.0 / h;
        assert_same(&sheet, "earth", &format!(
            "method = 'ec6-basement'\nwall = {{ {size}, fill_height = {fill} }}\nmaterials = {{ {UNITS} }}\nloads = [{{ n_min = {n_min}, n_max = {} }}]",
            1.35 * n_min + 1.5 * q_foot
        ));

        let sheet = wall("role = 'outer'", "procedure = 'simplified', standard = 'DIN 1053-1'", &rows, "");
        assert_same(&sheet, "vertical", &format!(
            "method = 'din1053-simplified'\nwall = {{ length = 1, {slab} }}\nmaterials = {{ {UNITS} }}\nloads = [{{ N_head = {}, N_foot = {} }}]",
            g_head + q_foot, g_foot + q_foot
        ));
    }

    #[test]
    fn the_least_top_load_is_the_single_one(top in outer_storey(), wind in 0.3..1.5) {
        let Storey { t, span, .. } = top;
        let sheet = wall(&format!("role = 'outer', wind_pressure = {wind}"), "procedure = 'simplified'", &top.row(""), "");
        let single = outcome(&format!(
            "method = 'ec6-simplified'\nwall = {{ thickness = {t}, height = {}, role = 'outer', slab = 'roof', slab_span = {span} }}
            materials = {{ {UNITS}, unit_weight = {WEIGHT} }}\nloads = [{{ g = {}, q = {}, wind = {} }}]",
            top.h(), top.permanent() + top.weight(), top.imposed(), 1.5 * wind
        )).sheet;
        for id in ["axial", "min-top-load"] {
            let rank = |sheet: &Sheet| worst(sheet.checks(), id).unwrap().rank();
            assert_near(rank(&sheet), rank(&single), 1e-9);
        }
    }

    #[test]
    fn the_general_method_is_the_single_one(low in storey(), above in 30.0..200.0, wind in 0.3..1.0) {
        let low = Storey { g_line: 0.0, ..low };
        let Storey { t, span, g, q, .. } = low;
        let sheet = wall(
            &format!("role = 'outer', wind_pressure = {wind}, g_above = {above}, thickness_above = {t}"),
            "procedure = 'general'", &low.row(""), "",
        );
        let other = low.other.map_or(String::new(), |other| format!("other_span = {other},"));
        assert_same(&sheet, "vertical", &format!(
            "method = 'ec6-vertical'
            wall = {{ {other} length = 1, thickness = {t}, height = {}, end_moments = 'frame', slab_span = {span}, slab_thickness = 200, g = {g}, q = {q}, stands_on = 'ground' }}
            materials = {{ {UNITS}, unit_weight = {WEIGHT} }}
            options = {{ annex = 'DE', actions = 'characteristic', lateral_restraint = true }}
            loads = [{{ N_G = {}, N_Q = {}, w_k = {wind} }}]",
            low.h(), above + low.permanent() + low.weight(), low.imposed()
        ));
    }

    #[test]
    fn the_exact_method_is_the_single_one(low in outer_storey(), above in 30.0..100.0) {
        let Storey { t, span, .. } = low;
        let sheet = wall(
            &format!("role = 'outer', g_above = {above}, q_above = 9, thickness_above = {t}"),
            "procedure = 'general', standard = 'DIN 1053-1'", &low.row(""), "",
        );
        assert_same(&sheet, "vertical", &format!(
            "method = 'din1053-exact'
            wall = {{ length = 1, thickness = {t}, height = {}, slab_span = {span} }}
            materials = {{ {UNITS}, wall_weight = {} }}\noptions = {{ moments = 'five-percent' }}
            loads = [{{ g_above = {above}, p_above = 9, A_g = {}, A_p = {}, A_foot = 0 }}]",
            low.h(), WEIGHT * t / 1000.0, low.permanent(), low.imposed()
        ));
    }

    #[test]
    fn shear_is_the_single_proof(low in storey(), length in 2.0..6.0, force in 2.0..15.0) {
        let sheet = wall(
            &format!("role = 'inner', length = {length}, g_above = 40"),
            "", &low.row(&format!("H_wind = {force},")), "",
        );
        assert_same(&sheet, "shear", &format!(
            "method = 'ec6-shear'\nwall = {{ length = {length}, thickness = {}, height = {} }}
            materials = {{ {UNITS}, unit_weight = {WEIGHT} }}
            loads = [{{ N_G = {}, N_Q = {}, V_k = {force}, M_k = {} }}]",
            low.t, low.h(), (40.0 + low.permanent() + low.weight()) * length, low.imposed() * length, force * low.height
        ));
    }

    #[test]
    fn a_bearing_is_the_single_proof(low in storey(), point in 10.0..90.0, from_end in 0.0..2.0) {
        // Between equal joists, only their imposed load bends the wall.
        let low = Storey { other: Some(low.span), ..low };
        let seat = format!("edge_distance = {from_end}, bearing_length = 250, bearing_width = 200");
        let sheet = wall(
            "role = 'inner', length = 5", "", &low.row("floor = 'timber',"),
            &format!("point_loads = [{{ storey = '1', G = {point}, Q = 10, {seat} }}]"),
        );
        let line = 1.35 * low.permanent() + 1.5 * low.imposed();
        assert_same(&sheet, "bearing", &format!(
            "method = 'ec6-bearing'\nwall = {{ length = 5, thickness = {}, height = {}, slab_restraint = false, {seat} }}
            materials = {{ {UNITS} }}\noptions = {{ annex = 'DE' }}\nloads = [{{ N = {}, n = {}, m = {} }}]",
            low.t, low.h(), 1.35 * point + 15.0 + 0.25 * line, line + 1.35 * low.weight() / 2.0,
            1.5 * low.imposed() * low.t / 6000.0 / 2.0
        ));
    }

    #[test]
    fn the_basement_to_din_1053_is_the_single_one(low in outer_storey(), above in 60.0..90.0, fill in 1.4..2.0) {
        let sheet = wall(
            &format!("role = 'outer', g_above = {above}"),
            "standard = 'DIN 1053-1'", &low.row(&format!("fill_height = {fill},")), "",
        );
        let n_min = above + low.permanent();
        assert_same(&sheet, "earth", &format!(
            "method = 'din1053-basement'\nwall = {{ thickness = {}, height = {}, fill_height = {fill} }}
            materials = {{ {UNITS}, masonry_weight = {WEIGHT} }}\nloads = [{{ n_min = {n_min}, n_max = {} }}]",
            low.t, low.h(), n_min + low.imposed()
        ));
    }

    #[test]
    fn a_bearing_to_din_1053_is_the_single_proof(low in outer_storey(), point in 10.0..40.0, from_end in 0.0..2.0) {
        let seat = format!("edge_distance = {from_end}, bearing_length = 250, bearing_width = 200, eccentricity = 0");
        let sheet = wall(
            "role = 'outer', length = 5, g_above = 20, thickness_above = 240", "standard = 'DIN 1053-1', procedure = 'simplified'",
            &Storey { t: 240.0, ..low }.row(""), &format!("point_loads = [{{ storey = '1', G = {point}, Q = 10, {seat} }}]"),
        );
        let line = 20.0 + low.permanent() + low.imposed();
        assert_same(&sheet, "bearing", &format!(
            "method = 'din1053-bearing'\nwall = {{ length = 5, thickness = 240, height = {}, role = 'outer', slab_span = {}, {seat} }}
            materials = {{ {UNITS} }}\nloads = [{{ F = {}, n = {} }}]",
            low.h(), low.span, point + 10.0 + 0.25 * line, line + WEIGHT * 0.24 * low.h() / 2.0
        ));
    }

    #[test]
    fn shear_to_din_1053_is_the_single_proof(low in outer_storey(), length in 2.0..6.0, force in 2.0..15.0) {
        let Storey { t, span, height, .. } = low;
        let sheet = wall(
            &format!("role = 'outer', length = {length}, g_above = 40, thickness_above = {t}"),
            "standard = 'DIN 1053-1', procedure = 'simplified'", &low.row(&format!("H_wind = {force},")), "",
        );
        let at_head = (40.0 + low.permanent()) * length;
        let mut loads = String::new();
        for imposed in [0.0, low.imposed() * length] {
            for (n, lever) in [(at_head, SLAB), (at_head + low.weight() * length, height)] {
                loads += &format!("{{ N = {}, Q = {force}, M = {} }},", n + imposed, force * lever);
            }
        }
        assert_same(&sheet, "shear", &format!(
            "method = 'din1053-shear'\nmaterials = {{ {UNITS} }}\nloads = [{loads}]
            wall = {{ length = {length}, thickness = {t}, height = {}, total_height = {height}, role = 'outer', slab_span = {span} }}",
            low.h()
        ));
    }

    #[test]
    fn an_infill_wall_is_the_single_proof(length in 8..20_u32, above in 30.0..120.0, force in 10.0..60.0) {
        const UNIT: &str = "unit = 'SBZ.i', concrete = 'C20/25', unit_weight = 0";
        let l = f64::from(length) / 4.0;
        let sheet = wall(
            &format!("role = 'inner', length = {l}, g_above = {above}"), "annex = 'AT'",
            &format!("{{ height = 2.95, slab = 200, {UNIT}, slab_span = 4, g = 6, q = 2, H_wind = {force} }}"), "",
        );
        let (g, q) = ((above + 12.0) * l, 4.0 * l);
        let mut loads = String::new();
        for (n, v) in [(g, 1.5 * force), (1.35 * g + 1.5 * q, 0.9 * force), (1.35 * g + 1.05 * q, 1.5 * force)] {
            loads += &format!("{{ N = {n}, V = {v}, M = {} }},", v * SLAB);
        }
        assert_same(&sheet, "shear", &format!(
            "method = 'infill-shear-wall'\nwall = {{ length = {l}, height = 2.75 }}\nmaterials = {{ {UNIT} }}\nloads = [{loads}]"
        ));
    }

    #[test]
    fn both_axes_are_the_single_proof(low in outer_storey(), length in 2.0..6.0, force in 2.0..15.0) {
        let Storey { t, span, g, q, height, .. } = low;
        let sheet = wall(
            &format!("role = 'inner', length = {length}, g_above = 60, thickness_above = {t}"),
            "procedure = 'general'", &low.row(&format!("H_wind = {force},")), "",
        );
        let (at_head, imposed) = ((60.0 + low.permanent()) * length, low.imposed() * length);
        let mut loads = String::new();
        for (on_g, on_q, on_wind) in [(1.0, 0.0, 1.5), (1.35, 1.5, 0.9), (1.35, 1.05, 1.5)] {
            let (n, v) = (on_g * at_head + on_q * imposed, on_wind * force);
            loads += &format!(
                "{{ N_head = {n}, N = {}, M_plane = {}, M_plane_head = {} }},",
                n + on_g * low.weight() * length, v * height, v * SLAB
            );
        }
        assert_same(&sheet, "2 axes", &format!(
            "method = 'ec6-vertical'\nmaterials = {{ {UNITS} }}\noptions = {{ annex = 'DE' }}\nloads = [{loads}]
            wall = {{ length = {length}, thickness = {t}, height = {}, end_moments = 'frame', slab_span = {span}, slab_thickness = 200, g = {g}, q = {q}, stands_on = 'ground' }}",
            low.h()
        ));
    }

    #[test]
    fn every_proof_can_be_derived_and_says_what_its_case_says(
        storeys in prop::collection::vec(storey(), 1..4),
        standard in prop::sample::select(vec!["standard = 'DIN EN 1996'", "standard = 'DIN 1053-1'", "annex = 'AT'"]),
        procedure in prop::sample::select(vec!["automatic", "general"]),
        floor in prop::sample::select(vec!["solid", "timber"]),
        pier in prop::sample::select(vec!["", "load_width = 4,"]),
    ) {
        let mut rows = String::new();
        for (index, storey) in storeys.iter().enumerate() {
            rows += &storey.row(&match (index, standard.contains("AT")) {
                (0, false) => "fill_height = 1.1, bearing_depth = 200,".to_owned(),
                (0, true) => "fill_height = 1.1, f_b = 15, f_vk0 = 0.2,".to_owned(),
                (_, true) => format!("floor = '{floor}', H_wind = 3, f_b = 15, f_vk0 = 0.2,"),
                _ => format!("floor = '{floor}', H_wind = 3, H_earthquake = 4,"),
            });
        }
        let sheet = wall(
            &format!("{pier} role = 'outer', length = 3, wind_zone = '3', snow = 0.6"),
            &format!("{standard}, procedure = '{procedure}'"), &rows,
            "point_loads = [{ storey = '1', G = 20, Q = 5, edge_distance = 1, bearing_length = 250, bearing_width = 200 }]",
        );
        for case in &sheet.cases {
            let derived = case.part.as_ref().unwrap().derive();
            assert_eq!(derived.governing().map(|(_, check)| check.rank()), case.governing().map(Check::rank));
        }
    }
}
