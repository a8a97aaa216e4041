//! The forces and stresses of one load case, and the proof that they are in equilibrium.

use super::FeWall;
use super::piers::tidy;
use super::plate::{self, greatest};
use crate::calc::prelude::*;
use crate::codes::membrane;
use crate::codes::sources::STATICS;
use crate::fe::{Analysis, Loading, Resultant, SlabCut, Span};

vars! {
    COMPRESSION = "sigma_c", "σ_c", N_MM2, "Greatest principal compression of a field", "Größter Hauptdruck eines Feldes";
    TENSION = "sigma_t", "σ_t", N_MM2, "Greatest principal tension of a field", "Größter Hauptzug eines Feldes";
    VERTICAL = "a_sy_req", "a_sy,req", CM2_M, "Most vertical steel that a field needs as a plate", "Größter vertikaler Stahlbedarf eines Scheibenfeldes";
    HORIZONTAL = "a_sx_req", "a_sx,req", CM2_M, "Most horizontal steel that a field needs as a plate", "Größter horizontaler Stahlbedarf eines Scheibenfeldes";
}

pub fn write(sheet: &mut Sheet, wall: &FeWall, loading: &Loading) {
    let analysis = wall.analysis();
    sheet.grid(|| piers(wall, loading));
    sheet.grid(|| equilibrium(analysis, loading));
    if analysis
        .lintels
        .iter()
        .any(|lintel| !lintel.cuts.is_empty())
    {
        sheet.grid(|| lintels(analysis, loading));
    }

    if !analysis.slab.is_empty() {
        sheet.grid(|| slab(analysis, loading));
    }

    let (mut compression, mut tension) = (0.0_f64, 0.0_f64);
    for tile in &analysis.tiles {
        let principal = tile.mean.under(loading).principal();
        compression = compression.max(principal.compression);
        tension = tension.max(principal.tension);
    }
    let t = wall.opened.wall.t.value();
    sheet.found(COMPRESSION, STATICS, compression / t);
    sheet.found(TENSION, STATICS, tension / t);

    if let Some(infill) = &wall.infill {
        let (mut vertical, mut horizontal) = (0.0_f64, 0.0_f64);
        for shares in plate::shares(analysis, loading) {
            vertical = vertical.max(shares.n_sy.value());
            horizontal = horizontal.max(shares.n_sx.value());
        }
        let steel = &infill.steel;
        let f_ywd = steel
            .counted_horizontal
            .map_or(steel.f_yd, |bars| bars.f_ywd);
        sheet.found(VERTICAL, membrane::CLAUSE, vertical / steel.f_yd.value());
        sheet.found(HORIZONTAL, membrane::CLAUSE, horizontal / f_ywd.value());
    }
}

fn cells(forces: Resultant) -> [Arg; 3] {
    let forces = tidy(forces);
    [
        (forces.normal, KN),
        (forces.shear, KN),
        (forces.moment, KNM),
    ]
    .map(|(value, unit)| Amount::new(value, unit).into())
}

fn extent(span: Span) -> Arg {
    let end = |value: f64| Arg::Fixed(M.measure(value), 2);
    phrase!("{}–{}", "{}–{}", end(span.from), end(span.to)).into()
}

fn piers(wall: &FeWall, loading: &Loading) -> Grid {
    let mut rows = Vec::new();
    for (pier, forces) in wall.piers.iter().zip(&wall.analysis().piers) {
        let [n_head, shear, m_head] = cells(forces.head.under(loading));
        let [n_foot, _, m_foot] = cells(forces.foot.under(loading));
        let (name, x, y) = (
            pier.place.short.into(),
            extent(pier.rect.x),
            extent(pier.rect.y),
        );
        rows.push(vec![name, x, y, shear, n_head, m_head, n_foot, m_foot]);
    }
    let title = phrase!(
        "Piers and bands at their head (o) and foot (u), with compression positive",
        "Pfeiler und Bänder an Kopf (o) und Fuß (u), Druck positiv"
    );
    let symbols = ["x [m]", "y [m]", "V", "N_o", "M_o", "N_u", "M_u"].map(Text::same);
    Grid::with_columns(
        title,
        [text("Part", "Teil")].into_iter().chain(symbols),
        rows,
    )
}

fn equilibrium(analysis: &Analysis, loading: &Loading) -> Grid {
    let mut levels: Vec<f64> = analysis.piers.iter().map(|pier| pier.rect.y.from).collect();
    levels.dedup();
    let mut rows = Vec::new();
    for y in levels.into_iter().rev() {
        let [inner_n, inner_v, inner_m] = cells(analysis.inner_forces(y, loading));
        let [n, v, m] = cells(analysis.outer_forces(y, loading));
        rows.push(vec![
            Amount::exact(y, M).into(),
            inner_n,
            n,
            inner_v,
            v,
            inner_m,
            m,
        ]);
    }
    let title = phrase!(
        "Each level cut: the sum of its parts (Σ) beside the loads above it, about the middle of the wall",
        "Jeder Horizontalschnitt: die Summe seiner Teile (Σ) neben den Lasten darüber, um die Wandmitte"
    );
    Grid::with_columns(
        title,
        ["y", "ΣN", "N", "ΣV", "V", "ΣM", "M"].map(Text::same),
        rows,
    )
}

fn lintels(analysis: &Analysis, loading: &Loading) -> Grid {
    let has_slab = analysis.plate.is_head_straight;
    let mut rows = Vec::new();
    for (index, lintel) in analysis.lintels.iter().enumerate() {
        let cuts = &lintel.cuts;
        for cut in [cuts.first(), cuts.get(cuts.len() / 2), cuts.last()]
            .into_iter()
            .flatten()
        {
            let mut row = vec![(index + 1).into(), Amount::new(cut.x, M).into()];
            row.extend(cells(cut.masonry.under(loading)));
            if has_slab {
                row.extend(cells(cut.slab.under(loading)));
            }
            rows.push(row);
        }
    }
    let mut columns = vec![text("Opening", "Öffnung")];
    columns.extend(["x", "N", "V", "M"].map(Text::same));
    let title = match has_slab {
        true => {
            columns.extend(["N_D", "V_D", "M_D"].map(Text::same));
            phrase!(
                "Masonry and slab (D) over the openings, with compression and sagging positive",
                "Mauerwerk und Decke (D) über den Öffnungen, Druck und Feldmoment positiv"
            )
        }
        false => phrase!(
            "Masonry over the openings, with compression and sagging positive",
            "Mauerwerk über den Öffnungen, Druck und Feldmoment positiv"
        ),
    };
    Grid::with_columns(title, columns, rows)
}

fn slab(analysis: &Analysis, loading: &Loading) -> Grid {
    let measures: [fn(Resultant) -> f64; 3] =
        [|it| it.shear.abs(), |it| it.moment.abs(), |it| -it.normal];
    let mut cuts: Vec<&SlabCut> = Vec::new();
    for measure in measures {
        cuts.extend(greatest(&analysis.slab, |cut| {
            measure(cut.forces.under(loading))
        }));
    }
    cuts.sort_by(|a, b| a.x.total_cmp(&b.x));
    cuts.dedup_by(|a, b| a.x == b.x);
    let mut rows = Vec::new();
    for cut in cuts {
        let mut row = vec![Amount::new(cut.x, M).into()];
        row.extend(cells(cut.forces.under(loading)));
        rows.push(row);
    }
    let title = phrase!(
        "The slab over solid wall, where its forces are greatest, with compression and sagging positive",
        "Die Decke über voller Wand, wo ihre Kräfte am größten sind, Druck und Feldmoment positiv"
    );
    Grid::with_columns(title, ["x", "N_D", "V_D", "M_D"].map(Text::same), rows)
}
