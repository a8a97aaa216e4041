//! The inputs that several proofs speak of. A message points at one, and the form that has it marks its field.

use crate::calc::message::Topic;

pub const LENGTH: Topic = Topic::new("wall", "length");
pub const THICKNESS: Topic = Topic::new("wall", "thickness");
pub const HEIGHT: Topic = Topic::new("wall", "height");
pub const HELD_SIDES: Topic = Topic::new("wall", "held_sides");
pub const SLAB_SPAN: Topic = Topic::new("wall", "slab_span");
pub const BEARING_DEPTH: Topic = Topic::new("wall", "bearing_depth");
pub const SUPPORT: Topic = Topic::new("wall", "support");
pub const ROLE: Topic = Topic::new("wall", "role");
pub const BUILDING_HEIGHT: Topic = Topic::new("wall", "building_height");
pub const IMPOSED_LOAD: Topic = Topic::new("wall", "imposed_load");
pub const WIND_ZONE: Topic = Topic::new("wall", "wind_zone");
pub const FILL_HEIGHT: Topic = Topic::new("wall", "fill_height");
pub const STOREYS: Topic = Topic::new("wall", "storeys");
pub const PHI: Topic = Topic::new("wall", "phi");

pub const F_K: Topic = Topic::new("materials", "f_k");
pub const UNIT_TYPE: Topic = Topic::new("materials", "unit_type");
pub const FAMILY: Topic = Topic::new("materials", "family");
pub const STRENGTH_CLASS: Topic = Topic::new("materials", "strength_class");
pub const MORTAR: Topic = Topic::new("materials", "mortar");
pub const UNIT_KIND: Topic = Topic::new("materials", "unit_kind");
pub const UNIT_HEIGHT: Topic = Topic::new("materials", "unit_height");
pub const UNIT_LENGTH: Topic = Topic::new("materials", "unit_length");
pub const OVERLAP: Topic = Topic::new("materials", "overlap");
pub const UNIT_WEIGHT: Topic = Topic::new("materials", "unit_weight");
pub const INFILL_UNIT: Topic = Topic::new("materials", "unit");
pub const CONCRETE: Topic = Topic::new("materials", "concrete");
pub const UNIT_STRENGTH: Topic = Topic::new("materials", "unit_strength");
pub const CHANNEL_LENGTH: Topic = Topic::new("materials", "channel_length");
pub const CHANNEL_WIDTH: Topic = Topic::new("materials", "channel_width");

pub const EDGE_BARS: Topic = Topic::new("reinforcement", "edge");
pub const VERTICAL_BARS: Topic = Topic::new("reinforcement", "vertical");
pub const HORIZONTAL_BARS: Topic = Topic::new("reinforcement", "horizontal");

pub const ANNEX: Topic = Topic::new("options", "annex");
pub const GAMMA_M: Topic = Topic::new("options", "gamma_M");
pub const GAMMA_C: Topic = Topic::new("options", "gamma_C");
pub const GAMMA_S: Topic = Topic::new("options", "gamma_S");
pub const BOND_STRENGTH: Topic = Topic::new("options", "bond_strength");
pub const ADD_SHARES: Topic = Topic::new("options", "add_shares_at_open_foot");
pub const F_B: Topic = Topic::new("materials", "f_b");
pub const F_M: Topic = Topic::new("materials", "f_m");
pub const MODULUS: Topic = Topic::new("materials", "E");
pub const CREEP: Topic = Topic::new("materials", "creep");
pub const DENSITY_CLASS: Topic = Topic::new("materials", "density_class");
pub const TESTED_HEIGHT: Topic = Topic::new("materials", "tested_height");
