//! The kinds of position. A method is a form: it declares its fields and figures, reads them into the model, and says
//! which proofs to call.

#[cfg(test)]
mod agreement_tests;
pub mod board;
pub mod building;
pub mod din1053;
pub mod ec6;
pub mod fe_wall;
pub mod fields;
mod figures;
pub mod formwork_wall;
pub mod infill_shear_wall;
mod keywords;
mod method;
#[cfg(test)]
mod tests;
pub mod trials;
pub mod wall;

pub use method::{Draw, FigureKind, Focus, Method, Parts, PlanFigure, Task};

pub const METHODS: &[&Method] = &[
    infill_shear_wall::METHOD,
    ec6::simplified::METHOD,
    ec6::vertical::METHOD,
    ec6::shear::METHOD,
    ec6::plate_shear::METHOD,
    fe_wall::METHOD,
    ec6::basement::METHOD,
    ec6::bearing::METHOD,
    ec6::chase::METHOD,
    ec6::panel::METHOD,
    ec6::ring_beam::METHOD,
    formwork_wall::METHOD,
    din1053::simplified::METHOD,
    din1053::exact::METHOD,
    din1053::shear::METHOD,
    din1053::bracing::METHOD,
    din1053::basement::METHOD,
    din1053::bearing::METHOD,
    din1053::panel::METHOD,
    din1053::gable::METHOD,
    din1053::lintel::METHOD,
    din1053::sliding::METHOD,
    din1053::flexure::METHOD,
    din1053::chase::METHOD,
    din1053::ring_beam::METHOD,
    wall::METHOD,
    building::METHOD,
];

pub fn find(id: &str) -> Option<&'static Method> {
    let exact = METHODS.iter().find(|method| method.id == id);
    exact
        .or_else(|| {
            METHODS
                .iter()
                .find(|method| method.id.eq_ignore_ascii_case(id.trim()))
        })
        .copied()
}
