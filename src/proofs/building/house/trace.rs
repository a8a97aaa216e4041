//! Where the vertical loads of a pier come from: as columns of a table, and as the formulas of its steps.

use std::sync::Arc;

use crate::calc::formula::Function;
use crate::calc::prelude::*;
use crate::calc::row::Row;
use crate::calc::sheet::{Case, Entry};
use crate::codes::sources::STATICS;
use crate::model::actions::Gravity;
use crate::model::house::{House, PierId};
use crate::model::plan::load::Load;
use crate::model::plan::roof::Placed;
use crate::model::plan::takedown::{PierLoads, StoreyLoads, origins};
use crate::model::stack::Beam;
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
    STRETCH = "l_even", "l_s", M, "", "";
    HEIGHT = "h", "h", M, "", "";
    EXTRA_PERMANENT = "G_extra", "G_Z", KN, "", "";
    EXTRA_IMPOSED = "Q_extra", "Q_Z", KN, "", "";
    DOUBTFUL = "G_doubtful", "G_U", KN, "", "";
    MOST_PERMANENT = "kappa_g", "κ_g", RATIO, "", "";
    MOST_IMPOSED = "kappa_q", "κ_q", RATIO, "", "";
    LEAST_PERMANENT = "kappa_min", "κ_min", RATIO, "", "";
    PITCH = "pitch", "α", DEGREE, "", "";
    ROOF_WEIGHT = "g_cover", "g", KN_M2, "", "";
    SNOW = "s", "s", KN_M2, "", "";
    SIZE_X = "l_x", "L_x", M, "", "";
    SIZE_Y = "l_y", "L_y", M, "", "";
    OVERHANG = "overhang", "ü", M, "", "";
    COVER = "k_roof", "k_R", RATIO, "Roof with its overhang, over the plan", "Dach mit Überstand durch Grundfläche";
    ROOF_PERMANENT = "g_roof", "g_R", KN_M2, "Weight of the roof on the plan", "Eigenlast des Dachs je Grundfläche";
    ROOF_SNOW = "s_roof", "s_R", KN_M2, "Snow on the plan", "Schnee je Grundfläche";
}

pub struct Tracer {
    house: Arc<House>,
    /// For each storey.
    of_members: Vec<StoreyLoads>,
    roof_areas: Option<StoreyLoads>,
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
        let Some(area) = stated(case, "A_trib") else {
            return;
        };
        let on_slab = |whole: f64, usual: Term, mean: &'static Var| match (whole
            - area.value() * usual.value())
        .abs()
            <= 1e-6 * whole
        {
            true => area * usual,
            false => area * mean.of(whole / area.value()),
        };
        let usual = SLAB_PERMANENT.of(storey.load.permanent);
        case.explain(
            "G_slab",
            on_slab(origins.slab.permanent, usual, MEAN_PERMANENT),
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
        let of_slab = on_slab(
            origins.slab.imposed,
            SLAB_IMPOSED.of(storey.load.imposed),
            MEAN_IMPOSED,
        );
        let rest = OTHER_IMPOSED.of(other.imposed + other.snow - snow.value());
        case.explain("N_Q", sum_of([of_slab, snow, rest]));
        explain_line_loads(case, loads, l);
    }
}

fn stated(case: &Case, id: &str) -> Option<Term> {
    let mut steps = case.entries.iter().filter_map(Entry::step);
    steps
        .find(|step| step.var.id == id)
        .map(|step| step.var.of(step.value))
}

/// A long pier does not even out its load, so a factor leads from the mean to the stretch that governs.
fn explain_line_loads(case: &mut Case, loads: &PierLoads, l: Term) -> Option<()> {
    let (of_slab, from_above) = (stated(case, "G_slab")?, stated(case, "G_above")?);
    let (head, permanent) = (loads.at_head.load(), of_slab + from_above);
    let least = match head.permanent - head.least {
        doubtful if doubtful.abs() > 1e-6 => permanent - DOUBTFUL.of(doubtful),
        _ => permanent,
    };
    // Where suction takes from the least load, that is a further step.
    let sure = stated(case, "g_head_sure").map_or("g_head_least", |_| "g_head_sure");
    let imposed = sum_of([stated(case, "N_Q")?, EXTRA_IMPOSED.of(head.extra.imposed)]);
    for (id, whole, factor) in [
        (
            "g_head",
            sum_of([permanent, EXTRA_PERMANENT.of(head.extra.permanent)]),
            MOST_PERMANENT,
        ),
        (sure, least, LEAST_PERMANENT),
        ("q_head", imposed, MOST_IMPOSED),
    ] {
        let mean = whole / l;
        if let Some(line_load) = stated(case, id).filter(|_| mean.value() > 0.0)
            && !case.explain(id, mean)
            && loads.evened_length() < l.value()
        {
            case.explain(id, factor.of(line_load.value() / mean.value()) * mean);
        }
    }
    let weight = stated(case, "G_wall")? / l;
    case.explain("g_w", weight);
    Some(())
}

/// For the case of a bearing: what the head has besides the bearing's own load.
pub fn explain_bearing(case: &mut Case, loads: &PierLoads, head: Gravity<Term>, beam: &Beam) {
    let (steps, ()) = Sheet::write(true, |sheet| {
        for (whole, own, beside) in [
            (head.permanent, beam.load.permanent, beam.beside.permanent),
            (head.imposed, beam.load.imposed, beam.beside.imposed),
        ] {
            let rest = whole - own / STRETCH.of(loads.evened_length());
            if let Some(var) = beside
                .var()
                .filter(|_| (rest.value() - beside.value()).abs() < 1e-6)
            {
                sheet.step(var, STATICS, rest);
            }
        }
    });
    case.entries.extend(steps.entries);
}

pub fn roof_loads(sheet: &mut Sheet, placed: &Placed) {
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
    });
}

pub const HOW_LOADS_ADD_UP: Text = text(
    "N_G = G_D + G_S + G_O + G_W and N_Q = Q_D + Q_O. D: the slab's load on the area A; g_m and q_m are its means where parts of the slab differ. S: the masonry over and under openings, beams and line loads, by the lever rule. O: from the storey above, or from the roof on the area A_R and the gable (G_G); Q_O has the snow and the imposed line loads. W: the pier itself.",
    "N_G = G_D + G_S + G_O + G_W und N_Q = Q_D + Q_O. D: Deckenlast auf der Fläche A; g_m und q_m sind ihre Mittelwerte, wo Deckenteile abweichen. S: Mauerwerk über und unter Öffnungen, Unterzüge und Linienlasten, nach dem Hebelgesetz. O: aus dem Geschoss darüber oder aus dem Dach auf der Fläche A_R und dem Giebel (G_G); Q_O enthält den Schnee und die veränderlichen Linienlasten. W: der Pfeiler selbst.",
);
pub const HOW_LINE_LOADS_FOLLOW: Text = text(
    "The greatest load per metre adds G_Z and Q_Z, for cantilevers, continuous beams and the strip beside a one-way slab. The least leaves out G_U: the roof, the masonry over and under openings, and what cantilevers and continuous beams lift. A pier longer than 2·h takes its most and its least loaded stretch of that length, l_s, which have κ times the mean.",
    "Die größte Last je Meter enthält zusätzlich G_Z und Q_Z, für Kragplatten, Durchlaufträger und den Streifen neben einer einachsigen Decke. Die kleinste lässt G_U weg: das Dach, das Mauerwerk über und unter Öffnungen und was Kragplatten und Durchlaufträger abheben. Ein Pfeiler über 2·h Länge wird am stärksten und am schwächsten belasteten Stück dieser Länge l_s nachgewiesen, mit dem κ-Fachen des Mittelwerts.",
);
