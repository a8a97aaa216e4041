//! What no form shows on its own: the weight and the German modulus.

use crate::calc::prelude::*;
use crate::codes::masonry::{Family, Mortar};
use crate::codes::rules::{Annex, Rules};
use crate::methods::fields::masonry;
use crate::testing::assert_near;

use super::Masonry;

fn unknown() -> Masonry {
    masonry::read(&Inputs::default()).unwrap()
}

#[test]
fn the_weight_is_that_of_the_next_density_class_up() {
    for (density, mortar, weight) in [
        (0.55, Some(Mortar::ThinLayer), 6.5),
        (0.55, Some(Mortar::Iia), 7.5),
        (0.56, Some(Mortar::Light21), 7.0),
        (1.4, None, 16.0),
        (2.0, Some(Mortar::ThinLayer), 20.0),
        (2.6, Some(Mortar::I), 26.0),
    ] {
        let masonry = Masonry {
            density_class: Some(num(density)),
            mortar,
            ..unknown()
        };
        let found = Sheet::silently(|sheet| masonry.weight_density(sheet)).unwrap();
        assert_near(found.amount().measure(), weight, 1e-9);
    }
    assert!(Sheet::silently(|sheet| unknown().weight_density(sheet)).is_none());
}

#[test]
fn the_german_modulus_follows_the_material() {
    for (family, modulus) in [
        (Some(Family::Clay), 4400.0),
        (Some(Family::CalciumSilicate), 3800.0),
        (Some(Family::LightweightConcrete), 3800.0),
        (Some(Family::Concrete), 9600.0),
        (Some(Family::Aerated), 2200.0),
        (None, 4000.0),
    ] {
        let mut masonry = Masonry {
            family,
            ..unknown()
        };
        masonry.stated.f_k = Some(qty(4.0, N_MM2));
        let found = Sheet::silently(|sheet| {
            let strength = masonry.strength(sheet, &Rules::of(Annex::Germany)).unwrap();
            masonry.modulus(sheet, &strength)
        });
        assert_near(found.value(), modulus, 1e-9);
    }
}
