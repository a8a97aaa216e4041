//! The kinds of position. A method declares its fields and figures, and says which clauses apply in which order.

pub mod common;
pub mod infill_material;
pub mod infill_shear_wall;
mod method;

pub use method::{FigureKind, Method, Task};

pub const METHODS: &[&Method] = &[infill_shear_wall::METHOD];

pub fn find(id: &str) -> Option<&'static Method> {
    let exact = METHODS.iter().find(|method| method.id == id);
    exact.or_else(|| METHODS.iter().find(|method| method.id.eq_ignore_ascii_case(id.trim()))).copied()
}
