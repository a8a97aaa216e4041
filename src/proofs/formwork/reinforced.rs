//! A continuous core that needs its bars under horizontal load in its plane.

use super::columns::{ColumnRow, M_ED};
use super::continuous::SLIDING;
use super::models::HORIZONTAL;
use super::{COLUMN_BARS, FormworkLoad, FormworkWall};
use crate::calc::formula::Function;
use crate::calc::prelude::*;
use crate::codes::concrete_beam::{DESIGN_CLAUSE, shear};
use crate::codes::dibt::columns;
use crate::codes::dibt::plain::{self, SECTION_CLAUSE};
use crate::codes::en1996::BENDING;
use crate::codes::facts;
use crate::codes::sources::STATICS;

vars! {
    BLOCK = "block_length", "a", M, "Length of the compressed block", "Länge des Druckblocks";
    IN_BLOCK = "F_block_Rd", "F_c,Rd", KN, "Force that it carries without buckling", "Kraft, die er ohne Knicken trägt";
    STRETCHED = "stretched_columns", "n_t", ONE, "Sets of bars in the stretched half", "Stabgruppen in der gezogenen Hälfte";
    STEEL = "A_s_tension", "A_s,t", CM2, "Their steel", "Ihr Stahl";
    LEVER = "z_s", "z_s", M, "From the wall's centre to their centroid", "Von der Wandmitte bis zu ihrem Schwerpunkt";
    PULL = "F_t", "F_t", KN, "Their force", "Ihre Kraft";
    M_RD = "M_Rd_plane", "M_Rd", KNM, "Bending resistance in the plane", "Biegewiderstand in Wandebene";
    DEPTH = "d_plane", "d_L", M, "Effective depth in the plane", "Nutzhöhe in Wandebene";
    H_RD = "H_Rd", "H_Rd", KN, "Horizontal resistance", "Horizontaler Widerstand";
    LYING = "a_s_horizontal", "a_s,h", CM2_M, "Least horizontal steel", "Horizontale Mindestbewehrung";
}

const CLAUSE: Clause = facts::REINFORCED_CORE.clause();

/// The compressed end of the wall.
#[derive(Clone, Copy)]
struct Block {
    length: Term,
    resistance: Term,
}

impl ColumnRow {
    /// Whether the block carries more than the normal force, and so can balance some bars.
    pub(super) fn leaves_room_for_bars(&self, wall: &FormworkWall, load: FormworkLoad) -> bool {
        let block = Sheet::silently(|sheet| self.block(sheet, wall, load));
        let greatest = plain::ECCENTRICITY_RATIO * wall.columns.thickness;
        self.count.value() >= 2.0
            && load.e.at_most(greatest).holds()
            && load.n.below(block.resistance).holds()
    }

    /// So short that the bars beyond the wall's centre yield.
    fn block(&self, sheet: &mut Sheet, wall: &FormworkWall, load: FormworkLoad) -> Block {
        let l_0 = wall.buckling_length();
        let of_column = columns::buckling_load(sheet, wall.columns, l_0, load.e, self.f_cd_plain);
        let length = sheet.step(BLOCK, CLAUSE, 0.24 * wall.l);
        let resistance = of_column * (length / wall.columns.spacing);
        Block {
            length,
            resistance: sheet.step(IN_BLOCK, CLAUSE, resistance),
        }
    }

    /// `steel` is that of one column.
    pub(super) fn check_as_reinforced(
        &self,
        sheet: &mut Sheet,
        wall: &FormworkWall,
        load: FormworkLoad,
        steel: Term,
    ) {
        sheet.heading(
            "Bending in the plane, with the bars",
            "Biegung in Wandebene, mit den Stäben",
        );
        sheet.unconfirmed(&facts::REINFORCED_CORE, None);
        let (l, t, spacing) = (wall.l, wall.columns.thickness, wall.columns.spacing);
        let moment = sheet.step(M_ED, STATICS, load.h * wall.h + load.m.abs());
        let block = self.block(sheet, wall, load);
        let stretched = sheet.step(STRETCHED, CLAUSE, (self.count / 2.0).call(Function::Floor));
        let a_s = sheet.step(STEEL, STATICS, stretched * steel);
        let lever = sheet.step(LEVER, STATICS, (self.count - stretched) * spacing / 2.0);
        let pull = min(a_s * self.materials.f_yd, block.resistance - load.n);
        let pull = sheet.step(PULL, CLAUSE, pull);
        let resistance = pull * lever + (load.n + pull) * (l - block.length) / 2.0;
        let resistance = sheet.step(M_RD, STATICS, resistance);
        sheet.check(BENDING, CLAUSE, moment, resistance);

        sheet.heading("Shear", "Querkraft");
        let d = sheet.step(DEPTH, STATICS, l / 2.0 + lever);
        let stress = shear::without_stirrups(sheet, t, d, a_s, self.materials.f_ck);
        let stress = self.materials.eta_1.map_or(stress, |eta_1| eta_1 * stress);
        let resistance = sheet.step(H_RD, DESIGN_CLAUSE, stress * t * d);
        sheet.check(HORIZONTAL, DESIGN_CLAUSE, load.h, resistance);
        let plain = self.plain_strengths(sheet);
        let resistance = plain::sliding_resistance(sheet, plain, load.n + pull, block.length * t);
        sheet.check(SLIDING, SECTION_CLAUSE, load.h, resistance);
        let lying = sheet.step(LYING, CLAUSE, 0.2 * steel / spacing);
        sheet.say_once(stands_on_bars(lying));
    }
}

fn stands_on_bars(horizontal: Term) -> Message {
    let text = phrase!(
        "The wall stands on its bars: anchor them below for their full force, and lay horizontal bars of at least {} that close round both ends.",
        "Die Wand hält durch ihre Stäbe: Diese unten für ihre volle Kraft verankern und horizontale Stäbe von mindestens {} einlegen, die beide Enden umschließen.",
        horizontal
    );
    Message::note("core-with-bars", text)
        .for_drawing()
        .about(COLUMN_BARS)
        .cite(CLAUSE)
}
