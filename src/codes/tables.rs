//! The list of tables, each with its source. Their values are in `tables/`.

use std::sync::OnceLock;

use super::sources::{
    DIN_1053, EN_772, EN_1991_1_1, EN_1996_3, HANDBOOK, LEAFLET, PUSCH, SHEAR_CHAPTER,
};
use super::table::{Content, Table};

macro_rules! tables {
    ($($name:ident = $id:literal, $clause:expr;)*) => {
        $(pub const $name: &Table = &Table {
            id: $id,
            clause: $clause,
            load: || {
                static CONTENT: OnceLock<Content> = OnceLock::new();
                CONTENT.get_or_init(|| Content::parse(include_str!(concat!("../../tables/", $id, ".toml"))))
            },
        };)*
        pub const TABLES: &[&Table] = &[$($name),*];
    };
}

tables! {
    KS = "ks", LEAFLET.whole();
    SIGMA_0 = "sigma0", HANDBOOK.table("4");
    SIGMA_0_ALL = "sigma0-all", DIN_1053.table("4").second_hand();
    SIGMA_0HS = "sigma0hs", HANDBOOK.table("6");
    F_K = "fk", EN_1996_3.whole().second_hand();
        WEIGHTS = "weights", EN_1991_1_1.whole().second_hand();
    IMPOSED = "imposed", EN_1991_1_1.whole().second_hand();
    SHAPE_FACTOR = "shape-factor", EN_772.whole().second_hand();
    F_VK0 = "fvk0", SHEAR_CHAPTER.table("8-1");
    F_ST = "fst", SHEAR_CHAPTER.table("8-2");
    ANCHORAGE = "anchorage", PUSCH.table("7.2");
    KS_STRENGTH = "ks-strength", LEAFLET.whole();
    WIND = "wind", super::sources::EN_1991_WIND.table("NA.B.3").second_hand();
    TOP_LOAD = "top-load", DIN_1053.table("8").recalled();
    HAMMES = "hammes", HANDBOOK.table("26");
    PANEL = "panel", HANDBOOK.table("8");
    PANEL_AREAS = "panel-areas", EN_1996_3.table("NA.C.1").second_hand();
    CHASES = "chases", HANDBOOK.table("10, 11").second_hand();
    CHASES_EC6 = "chases-ec6", super::sources::EN_1996_DE.table("NA.19, NA.20").second_hand();
    SIGMA_Z = "sigmaz", DIN_1053.table("6").recalled();
    BRACING = "bracing", HANDBOOK.table("2").recalled();
    SLIDING = "sliding", HANDBOOK.table("9");
    LINTELS = "lintels", HANDBOOK.table("12");
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_table_is_a_full_grid_whose_footnotes_exist() {
        for table in TABLES {
            let content = table.content();
            assert!(
                !content.cells.is_empty() && !content.title.de.is_empty(),
                "{}",
                table.id
            );
            for (keys, cells) in content.rows.keys.iter().zip(&content.cells) {
                assert_eq!(
                    (keys.len(), cells.len()),
                    (content.rows.axes.len(), content.columns.keys.len()),
                    "{}",
                    table.id
                );
                assert!(
                    cells
                        .iter()
                        .all(|cell| cell.number.is_some() || cell.written == "-"),
                    "{}",
                    table.id
                );
            }
            let entries = content
                .rows
                .keys
                .iter()
                .chain(&content.columns.keys)
                .chain(&content.cells)
                .flatten();
            assert!(
                entries
                    .flat_map(|entry| &entry.marks)
                    .all(|mark| !content.footnote(mark).en.is_empty()),
                "{}",
                table.id
            );
        }
    }
}
