//! The searches against trying everything.

use proptest::prelude::*;

use super::size;
use super::steel::{Catalogue, Group};
use crate::calc::bars::Bars;
use crate::calc::check::Verdict;
use crate::model::infill::BarSet;
use crate::testing::{inputs, outcome, seeded};

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn the_least_steel_is_that_of_an_exhaustive_search(length in 6..26u32, n in 0.0..300.0f64, v in 0.0..160.0f64, seismic: bool) {
        let length = f64::from(length) / 4.0;
        let wall = inputs(&format!(
            "method = 'infill-shear-wall'\nwall = {{ length = {length}, height = 2.75 }}\nmaterials = {{ unit = 'SBZ.i', concrete = 'C20/25' }}
            options = {{ situation = '{}' }}\nloads = [{{ N = {:.1}, V = {:.1} }}]",
            if seismic { "seismic" } else { "persistent" }, n * length, v * length
        ));
        let bars = |list: &str| list.split(' ').map(Bars::parse).collect();
        let catalogue = Catalogue {
            edge: bars("- 4d8 4d10 4d16"),
            vertical: bars("- 2d8/500 2d8/250 4d8/250 4d14/250"),
            horizontal: bars("- 1d8/500 2d8/500 2d8/250 2d12/250"),
        };
        let mut group = Group::of_wall(&wall).unwrap();
        let mut all = Vec::new();
        for &edge in &catalogue.edge {
            for &vertical in &catalogue.vertical {
                all.extend(catalogue.horizontal.iter().map(|&horizontal| BarSet { edge, vertical, horizontal, intermediate: None }));
            }
        }
        let least = all.into_iter().filter_map(|steel| Some(group.mass(steel)).filter(|_| group.passes(steel))).reduce(f64::min);
        prop_assert_eq!(group.lightest(&catalogue).first().map(|found| found.mass), least);
    }

    #[test]
    fn the_first_proposal_is_the_thinnest_wall_in_its_lowest_class(load in 20..900u32) {
        let wall = |thickness: u32, class: u32| outcome(&format!(
            "method = 'ec6-simplified'\nwall = {{ thickness = {thickness}, height = 2.6, role = 'inner', slab_span = 5 }}
            materials = {{ unit_type = 'KS L', strength_class = {class}, mortar = 'IIa' }}\nloads = [{{ n = {load} }}]"
        ));
        let mut all = [115, 150, 175, 200, 240, 300, 365, 425, 490].into_iter().flat_map(|thickness| [4, 6, 8, 10, 12, 16, 20, 28].map(|class| (thickness, class)));
        let (thickness, class) = all.find(|&(thickness, class)| wall(thickness, class).verdict() == Verdict::Pass).unwrap();
        let proposals = size(&wall(240, 12)).proposals;
        let written: Vec<&str> = proposals[0].edits.iter().map(|edit| edit.written.as_str()).collect();
        prop_assert_eq!(written, [format!("{thickness} mm"), class.to_string()]);
    }
}

#[test]
fn the_steel_mass_is_that_of_the_bars() {
    // (1433 mm² · 2.75 m + 553 mm² · 5 m) · 7850 kg/m³.
    let office = crate::testing::first_of(include_str!("../../../examples/office.toml"));
    crate::testing::assert_near(super::steel::present_mass(&office) * 1e3, 52.63, 0.02);
}
