//! Where the vertical loads of a pier come from: as columns of a table, and as the formulas of its steps.

use std::sync::{Arc, OnceLock};

use super::causes::Deriver;
use crate::calc::formula::Function;
use crate::calc::prelude::*;
use crate::calc::row::Row;
use crate::calc::sheet::Case;
use crate::codes::bracing::Direction;
use crate::codes::sources::STATICS;
use crate::model::house::{House, PierId};
use crate::model::plan::load::Load;
use crate::model::plan::roof::Placed;
use crate::model::plan::takedown::causes::{self, PierCauses};
use crate::model::plan::takedown::{StoreyLoads, origins};
use crate::proofs::building::overview::{DENSITY, SLAB_IMPOSED, SLAB_PERMANENT, sum_of};

vars! {
    MEAN_PERMANENT = "g_mean", "g_m", KN_M2, "", "";
    MEAN_IMPOSED = "q_mean", "q_m", KN_M2, "", "";
    OF_MEMBERS = "G_members", "G_S", KN, "", "";
    OF_STOREY = "G_storey", "G_O", KN, "", "";
    OF_GABLE = "G_gable", "G_G", KN, "", "";
    OTHER_IMPOSED = "Q_other", "Q_O", KN, "", "";
    ROOF_AREA = "A_roof", "A_R", M2, "", "";
    PLASTER = "g_plaster", "g_P", KN_M2, "", "";
    LENGTH = "l", "l", M, "", "";
    HEIGHT = "h", "h", M, "", "";
    PITCH = "pitch", "α", DEGREE, "", "";
    ROOF_WEIGHT = "g_cover", "g_k", KN_M2, "", "";
    SNOW = "s", "s", KN_M2, "", "";
    SIZE_X = "l_x", "L_x", M, "", "";
    SIZE_Y = "l_y", "L_y", M, "", "";
    OVERHANG = "overhang", "ü", M, "", "";
    RISE = "h_roof", "h_R", M, "Height of the roof", "Höhe des Dachs";
    MEAN_HEIGHT = "H_mean", "H", M, "Height for the simplified method", "Höhe für das vereinfachte Verfahren";
    COVER = "k_roof", "k_R", RATIO, "Roof with its overhang, over the plan", "Dach mit Überstand durch Grundfläche";
    ROOF_PERMANENT = "g_roof", "g_R", KN_M2, "Weight of the roof on the plan", "Eigenlast des Dachs je Grundfläche";
    ROOF_SNOW = "s_roof", "s_R", KN_M2, "Snow on the plan", "Schnee je Grundfläche";
}

pub struct Tracer {
    house: Arc<House>,
    /// For each storey.
    of_members: Vec<StoreyLoads>,
    roof_areas: Option<StoreyLoads>,
    /// Only a derivation needs them.
    causes: OnceLock<Vec<Vec<PierCauses>>>,
}

/// Of one pier, at its head.
struct Origins {
    slab: Load,
    members: Load,
    /// From the storey above, or from roof and gable.
    above: Load,
    roof_area: f64,
}

impl Tracer {
    pub fn of(house: &Arc<House>) -> Self {
        let (plan, levels) = (house.plan(), &house.layout.levels);
        let under_roof = house.roof.as_ref().zip(levels.last());
        Self {
            house: Arc::clone(house),
            of_members: levels
                .iter()
                .map(|it| origins::of_members(plan, it))
                .collect(),
            roof_areas: under_roof.map(|(roof, top)| origins::roof_areas(plan, top, roof)),
            causes: OnceLock::new(),
        }
    }

    pub fn deriver(&self, id: PierId) -> Deriver<'_> {
        let house = &self.house;
        let all = self.causes.get_or_init(|| {
            causes::of_all_piers(
                house.plan(),
                &house.layout,
                house.roof.as_ref(),
                &house.loads,
            )
        });
        Deriver {
            house,
            id,
            causes: &all[id.storey][id.pier],
        }
    }

    fn origins(&self, id: PierId) -> Origins {
        let head = self.house.loads_on(id).at_head;
        let members = self.of_members[id.storey].piers[id.pier].at_head.other;
        let roof = self
            .roof_areas
            .as_ref()
            .filter(|_| id.storey + 1 == self.of_members.len());
        Origins {
            slab: head.of_slab,
            members,
            above: head.other + members * -1.0,
            roof_area: roof.map_or(0.0, |it| it.piers[id.pier].at_head.area),
        }
    }

    pub fn add_columns(&self, row: &mut Row, id: PierId) {
        let (loads, origins) = (self.house.loads_on(id), self.origins(id));
        let other = loads.at_head.other;
        row.number("A", loads.at_head.area, M2);
        row.number("A_R", origins.roof_area, M2);
        row.number("G_D", origins.slab.permanent, KN);
        row.number("G_S", origins.members.permanent, KN);
        row.number("G_O", origins.above.permanent, KN);
        row.number("G_W", loads.own_weight, KN);
        row.number("Q_D", origins.slab.imposed, KN);
        row.number("Q_O", other.imposed + other.snow, KN);
    }

    /// `case` is the pier's first, which states its whole loads.
    pub fn explain(&self, case: &mut Case, id: PierId) {
        let (house, origins) = (&self.house, self.origins(id));
        let (loads, storey) = (house.loads_on(id), &house.plan().storeys[id.storey]);
        let Some(area) = case.stated("A_trib") else {
            return;
        };
        let (usual, parts) = (storey.load, self.deriver(id).of_slab());
        let ways = [
            Some(area * SLAB_PERMANENT.of(usual.permanent)),
            parts.permanent,
        ];
        case.explain(
            "G_slab",
            on_slab(origins.slab.permanent, area, ways, MEAN_PERMANENT),
        );

        let (roof_area, roof) = (
            ROOF_AREA.of(origins.roof_area),
            house.roof.map(|it| it.load()),
        );
        let roof = roof.unwrap_or_default();
        let of_roof = roof_area * ROOF_PERMANENT.of(roof.permanent);
        let is_top = id.storey + 1 == house.loads.len();
        let rest =
            if is_top { OF_GABLE } else { OF_STOREY }.of(origins.above.permanent - of_roof.value());
        let members = OF_MEMBERS.of(origins.members.permanent);
        case.explain("G_above", sum_of([members, of_roof, rest]));

        let (l, wall_type) = (
            LENGTH.of(house.pier(id).axis.length()),
            house.run(id).build.wall_type,
        );
        let of_type = &house.given.types[wall_type];
        let plaster = PLASTER.of(house.given.details[wall_type]
            .plaster
            .map_or(0.0, Term::value));
        let per_area = sum_of([DENSITY.of(of_type.unit_weight) * of_type.t, plaster]);
        case.explain("G_wall", per_area * l * HEIGHT.of(storey.clear_height));

        let (snow, other) = (roof_area * ROOF_SNOW.of(roof.snow), loads.at_head.other);
        let ways = [Some(area * SLAB_IMPOSED.of(usual.imposed)), parts.imposed];
        let of_slab = on_slab(origins.slab.imposed, area, ways, MEAN_IMPOSED);
        let rest = OTHER_IMPOSED.of(other.imposed + other.snow - snow.value());
        case.explain("N_Q", sum_of([of_slab, snow, rest]));
        if let Some(weight) = case.stated("G_wall") {
            case.explain("g_w", weight / l);
        }
    }
}

/// The first of some ways that gives `whole`, or else the area times its mean load.
fn on_slab(whole: f64, area: Term, ways: [Option<Term>; 2], mean: &'static Var) -> Term {
    let gives_it = |way: &Term| (whole - way.value()).abs() <= 1e-6 * whole;
    let way = ways.into_iter().flatten().find(gives_it);
    way.unwrap_or(area * mean.of(whole / area.value()))
}

pub fn roof_loads(sheet: &mut Sheet, placed: &Placed, to_the_ridge: f64) {
    let (roof, outline) = (placed.roof, placed.outline);
    sheet.for_the_reader(|sheet| {
        let (x, y) = (SIZE_X.of(outline.x.length()), SIZE_Y.of(outline.y.length()));
        let both = 2.0 * OVERHANG.of(roof.overhang);
        let cover = sheet.step(COVER, STATICS, (x + both) * (y + both) / (x * y));
        let slope = PITCH.of(roof.slope.atan()).call(Function::Cos);
        sheet.step(
            ROOF_PERMANENT,
            STATICS,
            cover * ROOF_WEIGHT.of(roof.weight) / slope,
        );
        sheet.step(ROOF_SNOW, STATICS, cover * SNOW.of(roof.snow));
        if placed.rise() > 0.0 {
            let width = if placed.ridge == Direction::X { y } else { x };
            let slope = PITCH.of(roof.slope.atan()).call(Function::Tan);
            let rise = sheet.step(RISE, STATICS, slope * width / 2.0);
            sheet.step(MEAN_HEIGHT, STATICS, HEIGHT.of(to_the_ridge) - rise / 2.0);
        }
    });
}

pub const HOW_LOADS_ADD_UP: Text = text(
    "N_G = G_D + G_S + G_O + G_W and N_Q = Q_D + Q_O. D: the slab's load on the area A. S: the masonry over and under openings, beams and line loads, by the lever rule. O: from the storey above, or from the roof on the area A_R and the gable (G_G); Q_O has the snow and the imposed line loads. W: the pier itself.",
    "N_G = G_D + G_S + G_O + G_W und N_Q = Q_D + Q_O. D: Deckenlast auf der Fläche A. S: Mauerwerk über und unter Öffnungen, Unterzüge und Linienlasten, nach dem Hebelgesetz. O: aus dem Geschoss darüber oder aus dem Dach auf der Fläche A_R und dem Giebel (G_G); Q_O enthält den Schnee und die veränderlichen Linienlasten. W: der Pfeiler selbst.",
);
pub const HOW_LINE_LOADS_FOLLOW: [Text; 3] = [
    text(
        "The derivations give loads as areas times their loads, summed over the storeys above; masonry weighs γ·t + g_P. The greatest load per metre gets extras (Z). The least lacks the roof, the masonry over and under openings, and what is lifted (U).",
        "Die Herleitungen geben Lasten als Flächen mal ihre Lasten an, summiert über die Geschosse darüber; Mauerwerk wiegt γ·t + g_P. Die größte Last je Meter erhält Zuschläge (Z). Der kleinsten fehlen das Dach, das Mauerwerk über und unter Öffnungen und was abgehoben wird (U).",
    ),
    text(
        "A cantilever adds its load times its lever over the span behind it, and lifts as much there, with 1.5·q. Between spans in the ratio r, a beam's inner seat gains (r − 1 + 1/r)/4, and its end loses max(r² − r + 1; 1)/4. A point load from above spreads from 0.25 m at 60°.",
        "Eine Kragplatte bringt zusätzlich Last mal Hebelarm durch das Feld dahinter und hebt dort ebenso ab, mit 1,5·q. Beim Stützweitenverhältnis r gewinnt das Innenauflager eines Trägers (r − 1 + 1/r)/4, sein Ende verliert max(r² − r + 1; 1)/4. Eine Einzellast von oben breitet sich ab 0,25 m unter 60° aus.",
    ),
    text(
        "A pier over 2·h long takes its most and its least loaded stretch l_s, measured from its start in strips of up to 0.50 m. A pier holds the facade b_F, with half of each opening beside it.",
        "Ein Pfeiler über 2·h Länge wird am stärksten und am schwächsten belasteten Stück l_s nachgewiesen, gemessen ab seinem Anfang in Streifen bis 0,50 m. Ein Pfeiler hält die Fassade b_F, mit der Hälfte jeder Öffnung daneben.",
    ),
];
